package dev.forktrail.benchmarks.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StatisticsTest {
  private final Cadence cadence = new Cadence(2);
  private final Arrivals arrivals = new Arrivals(cadence, 10);

  @Test
  void whatNeverCameCountsAsLate() {
    var delays = new Delays(0.3, Double.POSITIVE_INFINITY, 0.1, 0.2);

    assertThat(delays.quantileMs(0.5)).isEqualTo(200);
    assertThat(delays.quantileMs(0.99)).isInfinite();
    assertThat(delays.longestMs()).isEqualTo(300);
    assertThat(delays.missing()).isOne();
    assertThat(delays.shareWithin(0.25)).isEqualTo(0.5);
  }

  @Test
  void aStallCountsAgainstEveryBatchThatWasDueInIt() {
    for (int batch = 0; batch < 4; batch++) {
      arrivals.note(0, batch, cadence.dueS(0, 3) + 0.1);
    }
    arrivals.note(0, 3, 9);
    arrivals.note(1, 3, 0);

    Delays delays = arrivals.between(0, 2.5);
    assertThat(delays.count()).isEqualTo(8);
    assertThat(delays.missing()).isEqualTo(4);
    assertThat(delays.longestMs()).isCloseTo(1600, within(0.1));
    assertThat(delays.shareWithin(0.25)).isEqualTo(1 / 8.0);
  }

  @Test
  void aPositionBelongsToTheBatchThatEndedNearIt() {
    assertThat(cadence.batchOf(1, cadence.dueS(1, 7) - 0.04)).isEqualTo(7);
    assertThat(cadence.batchOf(1, cadence.dueS(1, 7) + 0.3)).isEqualTo(7);
  }

  @Test
  void theBacklogInTimeIsTheAgeOfTheLastSavedEntry() {
    var backlog = new Backlog();
    backlog.add(0, 0, 0);
    backlog.add(1, 1000, 900);
    backlog.add(2, 1200, 900);
    backlog.add(3, 3000, 3000);

    assertThat(backlog.worstSince(0).entries()).isEqualTo(300);
    assertThat(backlog.worstSince(0).behindS()).isCloseTo(1.1, within(1e-9));
    assertThat(backlog.worstSince(2.5).behindS()).isZero();
  }

  @Test
  void aTrendLeavesOutTheEarlierHalf() {
    var trend = new Trend();
    double[] values = {10, 90, 100, 101, 102};
    for (int i = 0; i < values.length; i++) {
      trend.add(900.0 * i, values[i]);
    }

    assertThat(trend.latePerHour()).isCloseTo(4, within(1e-9));
  }
}
