package dev.forktrail.service.recording;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stretch of a site's past; its end is exclusive. */
public record Stretch(String site, Instant from, Instant to) {
  /** A phone that was out of reach sends its backlog late. */
  private static final Duration LATE = Duration.ofMinutes(10);

  /** Takes an end that is absent or still to come as now. */
  public static Stretch of(String site, @Nullable Instant from, @Nullable Instant to) {
    Instant now = Instant.now();
    Instant end = to == null || to.isAfter(now) ? now : to;
    if (from == null) {
      throw Refusal.badRequest("Give the start as from, a time such as 2026-03-01T08:30:00Z");
    }
    if (!from.isBefore(end)) {
      throw Refusal.badRequest("The start must be before the end, and in the past");
    }
    return new Stretch(site, from, end);
  }

  boolean holds(double timeS) {
    return timeS >= Times.seconds(from) && timeS < Times.seconds(to);
  }

  /** How far the journal is read for this stretch's observations. */
  Instant lastArrival() {
    return to.plus(LATE);
  }

  void requireAtMost(Duration longest, String what) {
    if (Duration.between(from, to).compareTo(longest) > 0) {
      throw Refusal.badRequest(
          what + " covers at most " + longest.toHours() + " hours; choose a shorter period");
    }
  }
}
