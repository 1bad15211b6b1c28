package dev.forktrail.client;

/** Why a phone could not be enrolled, in words for its user. */
public final class EnrolmentException extends Exception {
  private static final long serialVersionUID = 1;

  EnrolmentException(String message) {
    super(message);
  }

  EnrolmentException(String message, Throwable cause) {
    super(message, cause);
  }
}
