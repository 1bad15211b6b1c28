package dev.forktrail.engine.tracking.baseline;

/**
 * One range, as the places that fit it.
 *
 * @param riseM the height of the access point above the phone
 */
record Sphere(double timeS, String bssid, double x, double y, double riseM, double radiusM) {
  /** Never zero, so that it can divide. */
  double distanceM(double fromX, double fromY) {
    double dx = fromX - x;
    double dy = fromY - y;
    return Math.max(1e-6, Math.sqrt(dx * dx + dy * dy + riseM * riseM));
  }
}
