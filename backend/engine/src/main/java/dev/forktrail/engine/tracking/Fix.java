package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/** The one place that stands for the particles, and their mean squared distance from it. */
record Fix(double x, double y, double spreadM2) {
  // Fitted so that about 95% of errors on real recordings fall inside the radius.
  private static final double SPREAD_FACTOR = 3.5;
  private static final double LASTING_FACTOR = 1.6;
  private static final double LEAST_RADIUS_M = 1.2;

  /** {@code aheadS} is the time from the particles' state to the fix. */
  static Fix of(Particles particles, Mean mean, double aheadS, FloorMap floor) {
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
    return new Fix(x, y, spreadM2);
  }

  /** The 95% radius. The spread alone is too small, as particles take errors to be independent. */
  double accuracyM(double lastingErrorM2) {
    double modelledM2 = SPREAD_FACTOR * spreadM2 + LASTING_FACTOR * lastingErrorM2;
    return Math.sqrt(modelledM2 + LEAST_RADIUS_M * LEAST_RADIUS_M);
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
