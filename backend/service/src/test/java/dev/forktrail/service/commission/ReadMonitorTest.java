package dev.forktrail.service.commission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ReadMonitorTest {
  private final ReadMonitor monitor = new ReadMonitor();

  private void hear(double watermarkS, double... timesS) {
    List<Observation> reads =
        DoubleStream.of(timesS)
            .<Observation>mapToObj(timeS -> new TagRead(timeS, 1, "AA", -50, 1, 866, 1, 1))
            .toList();
    monitor.accept(new ObservationBatch(Source.reader("R1"), "s", 0, watermarkS, reads));
  }

  @Test
  void aRecordingWaitsForReadsThatAreStillOnTheirWay() {
    monitor.start(100);
    hear(101, 99, 100.5);
    monitor.stop(105);
    assertThat(monitor.take()).isEmpty();

    hear(105.1, 104);
    assertThat(monitor.take().orElseThrow())
        .extracting(TagRead::timeS)
        .containsExactly(100.5, 104.0);
  }

  @Test
  void aForgottenRecordingOverruns() {
    monitor.start(100);
    hear(279);
    assertThat(monitor.overran()).isFalse();
    hear(281);
    assertThat(monitor.overran()).isTrue();
  }

  @Test
  void aTagShowsItsRateAndLeavesTheListWhenLongSilent() {
    hear(102, 99, 100.5, 101, 101.5);
    assertThat(monitor.links()).extracting(ReadMonitor.Link::readsPerS).containsExactly(1.5);
    hear(112);
    assertThat(monitor.links()).isEmpty();
  }
}
