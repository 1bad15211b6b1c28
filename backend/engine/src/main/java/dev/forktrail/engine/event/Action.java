package dev.forktrail.engine.event;

/** The direction of a crossing. */
public enum Action {
  IN,
  OUT,
  UNCERTAIN
}
