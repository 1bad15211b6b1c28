package dev.forktrail.benchmarks.crash.verify;

/** One broken promise. */
public record Finding(Kind kind, String site, String detail) {
  public enum Kind {
    /** Acknowledged or seen, and not there. */
    LOST,
    DOUBLED,
    /** An event is no longer as it was seen, or appeared behind one that was seen. */
    CHANGED,
    /** A row is not as a clean replay gives it. */
    UNLIKE_REPLAY,
    REFUSED,
    /** A crash is no fault of the data, and must cost none. */
    SET_ASIDE
  }
}
