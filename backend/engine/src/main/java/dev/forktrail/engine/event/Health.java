package dev.forktrail.engine.event;

/** What the fleet's measurements say of an access point. */
public enum Health {
  OK,
  /** Its ranges do not fit the place that the site model gives it. */
  MISPLACED,
  /** Forklifts that should hear it do not. */
  SILENT
}
