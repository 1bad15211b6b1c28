package dev.forktrail.engine.event;

/** How far a forklift's position can be trusted. */
public enum TrackState {
  GOOD,
  DEGRADED,
  LOST
}
