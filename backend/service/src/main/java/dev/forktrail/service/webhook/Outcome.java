package dev.forktrail.service.webhook;

import org.jspecify.annotations.Nullable;

/**
 * How one attempt ended.
 *
 * @param status 0 when the receiver did not answer
 */
record Outcome(int status, String detail, @Nullable String retryAfter) {
  static Outcome answered(int status, @Nullable String retryAfter) {
    String note =
        status == 410
            ? ", which disables the webhook"
            : status / 100 == 3 ? "; redirects are not followed" : "";
    return new Outcome(status, "The receiver answered " + status + note, retryAfter);
  }

  static Outcome unanswered(String cause) {
    return new Outcome(0, cause.replaceAll("\\p{Cntrl}", " "), null);
  }

  boolean succeeded() {
    return status / 100 == 2;
  }
}
