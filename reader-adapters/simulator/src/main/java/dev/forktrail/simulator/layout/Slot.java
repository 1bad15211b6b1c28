package dev.forktrail.simulator.layout;

/**
 * A place for a pallet or a parked forklift. A forklift swings left into it, across the other lane.
 *
 * @param depthM how far left of the lane the middle of the forklift stops
 */
public record Slot(String id, Use use, LanePoint turn, double depthM) {
  /** From the middle of a forklift to the middle of its load. */
  public static final double FORK_REACH_M = 1.8;

  public static final double TURN_M = 2.5;

  public enum Use {
    RACK,
    STAGING,
    APRON,
    PARKING
  }

  public Vec stop() {
    return turn.position().plus(turn.lane().direction().right(), -depthM);
  }

  public Vec palletPlace() {
    return stop().plus(turn.lane().direction().right(), -FORK_REACH_M);
  }

  /** Where a forklift stands once it has reversed out. */
  public LanePoint exit() {
    return new LanePoint(turn.lane(), turn.alongM() - TURN_M);
  }
}
