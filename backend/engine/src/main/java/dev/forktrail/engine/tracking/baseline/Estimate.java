package dev.forktrail.engine.tracking.baseline;

/**
 * A place with a Gaussian error.
 *
 * @param varianceM2 the mean of the two axes' variances
 */
record Estimate(double x, double y, double varianceM2, double vx, double vy) {
  /** The 95% point of the chi-squared distribution with two degrees of freedom. */
  private static final double CHI_SQUARED_95 = 5.991;

  double accuracyM() {
    return Math.sqrt(CHI_SQUARED_95 * varianceM2);
  }

  double speedMps() {
    return Math.sqrt(vx * vx + vy * vy);
  }

  /** The direction of travel: ranges cannot tell it from reversing. */
  double headingRad() {
    return StrictMath.atan2(vy, vx);
  }
}
