package dev.forktrail.simulator.traffic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a forklift has come at the start of a step.
 *
 * @param unit distance along the leg; while negative, it counts off the leg's pause
 */
record Progress(int step, int leg, int unit, int level) {
  /** A record's own hash makes most states of one search collide. */
  @Override
  public int hashCode() {
    return ((step * 1021 + unit) * 61 + level) * 8191 + leg;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Progress that
        && step == that.step
        && unit == that.unit
        && level == that.level
        && leg == that.leg;
  }

  /** The state one step on, having changed speed to the given level. */
  Progress then(int nextLevel) {
    return new Progress(step + 1, leg, unit + level + nextLevel, nextLevel);
  }

  double levelToward(Progress next, double share) {
    return level + (next.level - level) * share;
  }

  Pose poseToward(Progress next, double share, List<Leg> legs) {
    return legs.get(leg).at(unit + (level + levelToward(next, share)) * share);
  }
}
