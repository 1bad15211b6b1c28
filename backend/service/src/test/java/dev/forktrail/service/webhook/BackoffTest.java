package dev.forktrail.service.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
  private static final Instant NOW = Instant.parse("2026-03-01T08:00:00Z");

  @ParameterizedTest
  @CsvSource({
    "1, 0, , 1000",
    "1, 1, , 750",
    "4, 0, , 8000",
    "100000, 0, , 300000",
    "1, 0, 120, 120000",
    "4, 0, 1, 8000",
    "1, 0, 'Sun, 01 Mar 2026 09:00:00 GMT', 3600000",
    "1, 0, 'Sun, 01 Mar 2026 07:00:00 GMT', 1000",
    "1, 0, 999999999999999999, 86400000",
    "1, 0, soon, 1000"
  })
  void theWaitDoublesToACeilingAndHeedsTheReceiver(
      int failures, double chance, String retryAfter, long waitMs) {
    assertThat(Backoff.nextAttempt(NOW, failures, chance, retryAfter))
        .isEqualTo(NOW.plusMillis(waitMs));
  }
}
