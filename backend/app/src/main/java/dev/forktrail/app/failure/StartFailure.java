package dev.forktrail.app.failure;

/** A reason why the server cannot run, worded for the person who started it. */
public final class StartFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StartFailure(String message) {
    super(message);
  }

  /** The message is {@code what} and then the cause's reason. */
  public StartFailure(String what, Throwable cause) {
    super(what + ": " + FailureLine.reason(cause), cause);
  }
}
