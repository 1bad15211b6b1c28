package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/** The one place that stands for the particles, and its 95% radius. */
record Fix(double x, double y, double accuracyM) {
  /** For a round Gaussian, the 95% radius over the root mean square distance. */
  private static final double RADIUS_PER_RMS = 1.73;

  // The particles know nothing of errors that last, such as a reflection at one spot.
  private static final double SPREAD_FACTOR = 1.3;
  private static final double LASTING_ERROR_M = 0.7;

  /**
   * @param aheadS the time from the particles' state to the fix
   * @param noise the phone's range variance, as a multiple of the usual one
   */
  static Fix of(Particles particles, Mean mean, double aheadS, double noise, FloorMap floor) {
    double x = mean.x() + aheadS * mean.vx();
    double y = mean.y() + aheadS * mean.vy();
    if (!floor.isFree(x, y)) {
      // The mean of two aisles is in the rack between them.
      int nearest = nearestFree(particles, x, y, floor);
      x = nearest < 0 ? x : particles.x[nearest];
      y = nearest < 0 ? y : particles.y[nearest];
    }
    double spreadM2 = 0;
    for (int i = 0; i < Particles.COUNT; i++) {
      double aheadM = aheadS * particles.speedMps[i];
      double dx = particles.x[i] + aheadM * particles.axisX[i] - x;
      double dy = particles.y[i] + aheadM * particles.axisY[i] - y;
      spreadM2 += particles.weight[i] * (dx * dx + dy * dy);
    }
    double rmsM =
        FastMath.length(SPREAD_FACTOR * Math.sqrt(spreadM2), LASTING_ERROR_M * Math.sqrt(noise));
    return new Fix(x, y, RADIUS_PER_RMS * rmsM);
  }

  private static int nearestFree(Particles particles, double x, double y, FloorMap floor) {
    int nearest = -1;
    double leastM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Particles.COUNT; i++) {
      double distanceM = FastMath.length(particles.x[i] - x, particles.y[i] - y);
      if (distanceM < leastM && floor.isFree(particles.x[i], particles.y[i])) {
        leastM = distanceM;
        nearest = i;
      }
    }
    return nearest;
  }
}
