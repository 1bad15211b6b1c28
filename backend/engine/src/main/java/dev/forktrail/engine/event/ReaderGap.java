package dev.forktrail.engine.event;

/** Whatever a reader saw in this stretch may be missing. Told when its data resumes. */
public record ReaderGap(String reader, double fromS, double toS, Cause cause) implements Event {
  /** What began the gap. These names are stored: never change one. */
  public enum Cause {
    CONNECTION_LOST,
    SERVER_STOPPED,
    SERVER_CRASHED,
    AGENT_STOPPED,
    AGENT_CRASHED,
    SPOOL_FULL,
    /** Batches of an unbroken connection are missing, as after damage to the spool. */
    UNKNOWN
  }

  @Override
  public double timeS() {
    return toS;
  }
}
