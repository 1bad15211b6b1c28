package dev.forktrail.service.webhook;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How long to wait after a failure. The ceiling is low because every later event waits too. */
final class Backoff {
  private static final long FIRST_MS = 1_000;
  private static final long LONGEST_MS = 300_000;
  private static final Duration LONGEST_ASKED = Duration.ofHours(24);

  private Backoff() {}

  /**
   * Doubles with each failure in a row, less up to a quarter by chance, and is never shorter than
   * the receiver asked.
   *
   * @param chance from 0 to 1
   */
  static Instant nextAttempt(
      Instant now, int failures, double chance, @Nullable String retryAfter) {
    long fullMs = Math.min(FIRST_MS << Math.min(failures - 1, 20), LONGEST_MS);
    Duration own = Duration.ofMillis(Math.round(fullMs * (1 - chance / 4)));
    Duration asked = retryAfter == null ? Duration.ZERO : asked(now, retryAfter.strip());
    return now.plus(Collections.max(List.of(own, Collections.min(List.of(asked, LONGEST_ASKED)))));
  }

  private static Duration asked(Instant now, String retryAfter) {
    if (retryAfter.matches("[0-9]{1,18}")) {
      return Duration.ofSeconds(Long.parseLong(retryAfter));
    }
    try {
      return Duration.between(
          now, ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant());
    } catch (DateTimeParseException unreadable) {
      return Duration.ZERO;
    }
  }
}
