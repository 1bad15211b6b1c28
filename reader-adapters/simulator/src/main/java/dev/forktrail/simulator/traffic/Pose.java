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

  /** Whether two forklifts are too close, by the separating-axis test. */
  boolean crowds(Pose other) {
    Vec gap = other.offset(MIDDLE_AHEAD_M, 0).plus(offset(MIDDLE_AHEAD_M, 0), -1);
    double cos = Math.abs(facing.dot(other.facing));
    double sin = Math.abs(facing.dot(other.facing.right()));
    double along = HALF_LENGTH_M * (1 + cos) + HALF_WIDTH_M * sin;
    double across = HALF_WIDTH_M * (1 + cos) + HALF_LENGTH_M * sin;
    return Math.abs(gap.dot(facing)) < along
        && Math.abs(gap.dot(other.facing)) < along
        && Math.abs(gap.dot(facing.right())) < across
        && Math.abs(gap.dot(other.facing.right())) < across;
  }
}
