package dev.forktrail.llrp;

import org.jspecify.annotations.Nullable;

/**
 * How a reader is doing.
 *
 * @param detail in words for a technician
 * @param model known once the reader has told its capabilities, as is {@code firmware}
 */
public record ReaderStatus(
    State state, String detail, @Nullable String model, @Nullable String firmware) {

  public enum State {
    /** The first attempt is under way. */
    CONNECTING,
    RUNNING,
    /** The last attempt or connection failed. It stays so through retries, until one succeeds. */
    FAILED,
    CLOSED
  }

  ReaderStatus with(State newState, String newDetail) {
    return new ReaderStatus(newState, newDetail, model, firmware);
  }
}
