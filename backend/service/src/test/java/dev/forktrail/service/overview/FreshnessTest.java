package dev.forktrail.service.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class FreshnessTest {
  private static final Instant NOW = Instant.parse("2026-03-01T08:00:00Z");
  private static final Instant RECENT = NOW.minusSeconds(59);
  private static final Instant OLD = NOW.minusSeconds(61);

  @Test
  void anEngineThatSavesNothingOutweighsWhatDevicesSent() {
    assertThat(Freshness.of(NOW, OLD, RECENT)).isEqualTo(Freshness.STALLED);
    assertThat(Freshness.of(NOW, null, null)).isEqualTo(Freshness.STALLED);
  }

  @Test
  void aRunningSiteGoesByItsLastData() {
    assertThat(Freshness.of(NOW, RECENT, RECENT)).isEqualTo(Freshness.LIVE);
    assertThat(Freshness.of(NOW, RECENT, OLD)).isEqualTo(Freshness.SILENT);
    assertThat(Freshness.of(NOW, RECENT, null)).isEqualTo(Freshness.NO_DATA);
  }
}
