package dev.forktrail.recording.table;

/** A table that cannot be used. The message is one line that names the place and the cause. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TableException(String message) {
    super(message);
  }

  public TableException(String message, Throwable cause) {
    super(message, cause);
  }
}
