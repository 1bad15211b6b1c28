package dev.forktrail.engine.signal;

/** Where a phone is, with the covariance of the error. */
public record Place(
    double timeS, double x, double y, double varianceXM2, double covarianceM2, double varianceYM2) {
  /** The radius that holds about 95% of errors. */
  public double accuracyM() {
    return Math.sqrt(3 * (varianceXM2 + varianceYM2));
  }
}
