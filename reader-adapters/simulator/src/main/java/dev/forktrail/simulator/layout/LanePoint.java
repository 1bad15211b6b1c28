package dev.forktrail.simulator.layout;

/** A place in a lane, facing along it. */
public record LanePoint(Lane lane, double alongM) {
  public Vec position() {
    return lane.at(alongM);
  }
}
