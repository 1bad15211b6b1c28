package dev.forktrail.service.safety;

/** What a supervisor made of a near miss. */
public enum Verdict {
  UNREVIEWED,
  CONFIRMED,
  DISMISSED
}
