package dev.forktrail.engine.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.BatchesDropped;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ReaderGap;
import dev.forktrail.engine.event.ReaderGap.Cause;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LossesTest {
  private final Ward ward = new Ward();

  private static List<Event> hear(Ward ward, String stream, long sequence, double watermarkS) {
    ward.watch.hear(
        new ObservationBatch(Source.reader("R1"), stream, sequence, watermarkS, List.of()));
    return ward.watch.losses();
  }

  @Test
  void aNewConnectionIsAGapOnceAndItsGateWasBlind() {
    assertThat(hear(ward, "a", 0, 1000)).isEmpty();
    assertThat(hear(ward, "b", 0, 1030))
        .containsExactly(new ReaderGap("R1", 1000, 1030.25, Cause.CONNECTION_LOST));
    assertThat(hear(ward, "b", 1, 1031)).isEmpty();
    assertThat(ward.watch.wasBlindSince("G1", 1020)).isTrue();
  }

  @Test
  void theFirstInterruptionIsTheCauseAlsoAcrossASnapshot() throws IOException {
    hear(ward, "a", 0, 1000);
    ward.watch.take(new Interruption(1000, Cause.SERVER_CRASHED));
    ward.restart();
    ward.watch.take(new Interruption(1050, Cause.SERVER_STOPPED));
    assertThat(hear(ward, "b", 0, 1090))
        .containsExactly(new ReaderGap("R1", 1000, 1090.25, Cause.SERVER_CRASHED));
  }

  @Test
  void aReaderThatWasLostBeforeTheStopIsNotPutDownToIt() {
    hear(ward, "a", 0, 1000);
    ward.readerIsUp = false;
    ward.pass(60);
    ward.watch.take(new Interruption(1060, Cause.SERVER_STOPPED));
    assertThat(hear(ward, "b", 0, 1090))
        .containsExactly(new ReaderGap("R1", 1000, 1090.25, Cause.CONNECTION_LOST));
  }

  @Test
  void anUpgradeThatLosesTheSnapshotStillShowsItsGap() {
    ward.watch.resume(List.of(), true);
    ward.watch.take(new Interruption(1000, Cause.SERVER_STOPPED));
    assertThat(hear(ward, "b", 0, 1090))
        .containsExactly(new ReaderGap("R1", 999.75, 1090.25, Cause.SERVER_STOPPED));
  }

  @Test
  void aPhonesDropIsToldOnce() throws IOException {
    ward.watch.take(new DropReport(1000, "FL1", "p", 7, 7));
    assertThat(ward.watch.losses()).containsExactly(new BatchesDropped(1000, "FL1", 7, 7));
    ward.restart();
    ward.watch.take(new DropReport(1001, "FL1", "p", 7, 7));
    ward.watch.take(new DropReport(1002, "FL1", "p", 9, 9));
    assertThat(ward.watch.losses()).containsExactly(new BatchesDropped(1002, "FL1", 2, 9));
  }

  @Property(seed = "1", tries = 50)
  void eachRunOfDroppedBatchesIsOneGapAndNothingElseIs(@ForAll long seed) {
    var random = new Random(seed);
    var fresh = new Ward();
    List<Event> expected = new ArrayList<>();
    List<Event> told = new ArrayList<>(hear(fresh, "a", 0, 1000));
    for (int last = 0; last < 100; ) {
      int dropped = random.nextBoolean() ? 0 : random.nextInt(20);
      int next = last + 1 + dropped;
      if (dropped > 0 || random.nextBoolean()) {
        fresh.watch.take(new Interruption(1000 + last, Cause.SPOOL_FULL));
      }
      if (dropped > 0) {
        expected.add(new ReaderGap("R1", 1000 + last, 1000.25 + next, Cause.SPOOL_FULL));
      }
      told.addAll(hear(fresh, "a", next, 1000 + next));
      last = next;
    }
    assertThat(told).isEqualTo(expected);
  }
}
