package dev.forktrail.engine.tracking;

/** A smoothed stretch of track. */
final class Path {
  /** Where the forklift was, and how it moved. */
  record Point(double x, double y, double vx, double vy) {}

  /** In time order: time, x, y, vx, vy. */
  private final double[][] points;

  Path(double[][] points) {
    this.points = points;
  }

  /** Between the steps around the time; beyond either end, at that end's velocity. */
  Point at(double timeS) {
    int low = 0;
    for (int high = points.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (points[middle][0] <= timeS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    double[] from = points[low];
    double sinceS = timeS - from[0];
    if (sinceS <= 0 || low == points.length - 1) {
      return new Point(from[1] + sinceS * from[3], from[2] + sinceS * from[4], from[3], from[4]);
    }
    double[] to = points[low + 1];
    double share = sinceS / (to[0] - from[0]);
    return new Point(
        from[1] + share * (to[1] - from[1]),
        from[2] + share * (to[2] - from[2]),
        from[3] + share * (to[3] - from[3]),
        from[4] + share * (to[4] - from[4]));
  }
}
