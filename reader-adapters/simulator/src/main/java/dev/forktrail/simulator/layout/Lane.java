package dev.forktrail.simulator.layout;

/** The right-hand half of a road between two junctions, which lie on the road's centre line. */
public record Lane(Vec from, Vec to) {
  static final double OFFSET_M = 1;

  public Vec direction() {
    return from.directionTo(to);
  }

  /** The middle of the lane, this far past its first junction. */
  public Vec at(double alongM) {
    return from.plus(direction(), alongM).plus(direction().right(), OFFSET_M);
  }
}
