package dev.forktrail.engine.signal;

/** The running mean and covariance of weighted points. */
final class Moments {
  private double weight;
  private double meanX;
  private double meanY;
  private double sumXx;
  private double sumXy;
  private double sumYy;

  void add(double x, double y, double share) {
    if (share > 0) {
      weight += share;
      double dx = x - meanX;
      double dy = y - meanY;
      meanX += dx * (share / weight);
      meanY += dy * (share / weight);
      sumXx += share * dx * (x - meanX);
      sumXy += share * dx * (y - meanY);
      sumYy += share * dy * (y - meanY);
    }
  }

  Place place(double timeS, double addedVarianceM2) {
    return new Place(
        timeS,
        meanX,
        meanY,
        sumXx / weight + addedVarianceM2,
        sumXy / weight,
        sumYy / weight + addedVarianceM2);
  }
}
