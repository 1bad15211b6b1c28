package dev.forktrail.service.activity;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The fewest rows of a roll-up that cover a period: whole UTC days, and quarter hours around them.
 */
final class Cover {
  static final String WHERE =
      " where site = ? and (minutes = 1440 and start >= ? and start < ?"
          + " or minutes = 15 and start >= ? and start < ?"
          + " or minutes = 15 and start >= ? and start < ?)";

  private Cover() {}

  /** The values for {@link #WHERE}. */
  static Object[] values(String site, Instant from, Instant to) {
    Instant start = Activity.bucketOf(from);
    Instant firstDay = start.minusNanos(1).truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1));
    Instant lastDay = to.truncatedTo(ChronoUnit.DAYS);
    return firstDay.isBefore(lastDay)
        ? new Object[] {site, firstDay, lastDay, start, firstDay, lastDay, to}
        : new Object[] {site, to, to, start, to, to, to};
  }
}
