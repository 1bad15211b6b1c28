package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReadBatcherTest {
  private final List<ObservationBatch> batches = new ArrayList<>();
  private final ReadBatcher batcher =
      new ReadBatcher(Source.reader("R1"), "s", batches::add, new Vitals(Set.of(), ""));

  private void read(long uptimeUs, double arrivalS) {
    var report = new TagReport(new Timestamp(uptimeUs, true), 1, Wire.EPC, -60, 0, 1, 1);
    batcher.add(List.of(report), ChannelTable.UNKNOWN, arrivalS);
    batcher.sendIfDue(arrivalS);
  }

  @Test
  void sendsFlowingReadsAboutTenTimesASecond() {
    for (int i = 0; i <= 8; i++) {
      read(i * 31_250L, 100 + i * 0.031_25);
    }
    assertThat(batches)
        .extracting(ObservationBatch::sequence, batch -> batch.observations().size())
        .containsExactly(tuple(0L, 1), tuple(1L, 4), tuple(2L, 4));
  }

  @Test
  void afterAStallTheWatermarkWaitsForTheReadsBehindAKeepalive() {
    read(0, 100);
    batcher.keepalive(105);
    batcher.sendIfDue(105);
    read(1_000_000, 105);
    batcher.caughtUp();
    batcher.sendIfDue(105.5);
    batcher.sendIfDue(109);
    assertThat(batches)
        .extracting(batch -> Math.round(100 * batch.watermarkS()))
        .containsExactly(9975L, 10075L, 10475L);
  }
}
