package dev.forktrail.service.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.site.Shift;
import dev.forktrail.service.safety.SafetySummary.Group;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrendsTest {
  // Rome's clocks go back from 03:00 to 02:00 in this night.
  private final Trends trends =
      new Trends(
          Map.of(
              Instant.parse("2025-10-25T21:45:00Z"), new Tally(1, 1, 1),
              Instant.parse("2025-10-26T00:15:00Z"), new Tally(2, 0, 1),
              Instant.parse("2025-10-26T01:15:00Z"), new Tally(4, 0, 2),
              Instant.parse("2025-10-26T05:00:00Z"), new Tally(8, 0, 4)),
          ZoneId.of("Europe/Rome"));

  @Test
  void theLastShiftGoesOnPastMidnightUntilTheFirstStarts() {
    assertThat(trends.byShift(List.of(new Shift("Night", "22:00"), new Shift("Day", "06:00"))))
        .containsExactly(
            new Group("Day", new Tally(8, 0, 4)), new Group("Night", new Tally(7, 1, 4)));
  }

  @Test
  void hoursAndDaysAreThoseOfTheSitesClock() {
    assertThat(trends.byHour()).hasSize(24).contains(new Group("02", new Tally(6, 0, 3)));
    assertThat(trends.byDay())
        .containsExactly(
            new Group("2025-10-25", new Tally(1, 1, 1)),
            new Group("2025-10-26", new Tally(14, 0, 7)));
  }

  @Test
  void aFewMetresGiveNoRate() {
    assertThat(new Tally(1, 0, 0.02).perKm()).isNull();
    assertThat(trends.total().perKm()).isEqualTo(15 / 8.0);
  }
}
