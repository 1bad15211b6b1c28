package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Vec;

/** The middle of a forklift's body, and the direction in which its forks point. */
public record Pose(Vec position, Vec facing) {
  /** Body and load, with the gap that drivers keep. */
  private static final double HALF_LENGTH_M = 2.3;

  private static final double HALF_WIDTH_M = 0.85;
  private static final double MIDDLE_AHEAD_M = 0.6;
  static final double REACH_M = 2 * (HALF_LENGTH_M + MIDDLE_AHEAD_M) + 0.3;

  public double headingRad() {
    return StrictMath.atan2(facing.y(), facing.x());
  }

  public Vec offset(double aheadM, double rightM) {
    return position.plus(facing, aheadM).plus(facing.right(), rightM);
  }

  /** Whether two forklifts are closer than their drivers would choose. */
  boolean crowds(Pose other) {
    return overlaps(other, MIDDLE_AHEAD_M, HALF_LENGTH_M, HALF_WIDTH_M);
  }

  /** Whether their bare bodies are closer than a gap. */
  boolean comesWithin(Pose other, double gapM) {
    return overlaps(other, 0, (Forklift.LENGTH_M + gapM) / 2, (Forklift.WIDTH_M + gapM) / 2);
  }

  /** The separating-axis test, for two rectangles of one size. */
  private boolean overlaps(Pose other, double aheadM, double halfLengthM, double halfWidthM) {
    Vec gap = other.offset(aheadM, 0).plus(offset(aheadM, 0), -1);
    double cos = Math.abs(facing.dot(other.facing));
    double sin = Math.abs(facing.dot(other.facing.right()));
    double along = halfLengthM * (1 + cos) + halfWidthM * sin;
    double across = halfWidthM * (1 + cos) + halfLengthM * sin;
    return Math.abs(gap.dot(facing)) < along
        && Math.abs(gap.dot(other.facing)) < along
        && Math.abs(gap.dot(facing.right())) < across
        && Math.abs(gap.dot(other.facing.right())) < across;
  }
}
