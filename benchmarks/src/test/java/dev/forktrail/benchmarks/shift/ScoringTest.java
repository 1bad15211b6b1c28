package dev.forktrail.benchmarks.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PalletChanged.Cause;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.simulator.layout.Vec;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoringTest {
  private static final Move MOVE = new Move("1", "FL1", 100, 200, "hall", "B", new Vec(10, 10));

  private static Whereabouts at(Spot spot) {
    return new Whereabouts(PalletStatus.STAGED, "hall", null, spot, 0);
  }

  private static PalletChanged unloading(String sscc, double timeS) {
    var pallet = new Pallet(sscc, null, Goods.UNKNOWN, at(null));
    return new PalletChanged(
        Floor.START_S + timeS, pallet, at(null), Cause.UNLOADED, null, null, null, "");
  }

  private static Finding doubtedAt(double timeS) {
    var doubt =
        new Doubt(
            "d",
            Doubt.Kind.UNREAD_PASS,
            Floor.START_S + timeS,
            null,
            null,
            List.of("1"),
            null,
            List.of(),
            "",
            null);
    return new Finding(MOVE, at(null), List.of(doubt));
  }

  @Test
  void aPalletWithoutASpotIsWrongInAllButItsZone() {
    var finding = new Finding(MOVE, at(null), List.of());
    assertThat(finding.inRightZone()).isTrue();
    assertThat(
            List.of(
                finding.isNear(),
                finding.isWithinRadius(),
                finding.inRightSlot(),
                finding.slotIsACandidate()))
        .containsOnly(false);
  }

  @Test
  void aRunnerUpIsNotTheRightSlot() {
    var slots = List.of(new Spot.Candidate("A", 0.6), new Spot.Candidate("B", 0.4));
    var finding = new Finding(MOVE, at(new Spot(10, 11.6, 2, slots)), List.of());
    assertThat(List.of(finding.isNear(), finding.inRightSlot())).containsOnly(false);
    assertThat(List.of(finding.isWithinRadius(), finding.slotIsACandidate())).containsOnly(true);
  }

  @Test
  void anExceptionFromAnEarlierMoveFlagsNothing() {
    assertThat(doubtedAt(50).isFlagged()).isFalse();
    assertThat(doubtedAt(150).isFlagged()).isTrue();
  }

  @Test
  void aRepeatedLateOrForeignUnloadingIsInvented() {
    var wrong = List.of(unloading("1", 260), unloading("2", 200));
    assertThat(Tally.ofUnloadings(List.of(MOVE), wrong)).isEqualTo(new Tally(List.of(MOVE), wrong));
    assertThat(Tally.ofUnloadings(List.of(MOVE), List.of(unloading("1", 212), unloading("1", 204))))
        .isEqualTo(new Tally(List.of(), List.of(unloading("1", 212))));
  }

  @Test
  void aGateIsDownAboutOneMinuteInEleven() {
    var outages = new Outages(1, 1);
    assertThat(IntStream.range(0, 660_000).filter(timeS -> outages.isDown(0, timeS)).count())
        .isBetween(54_000L, 66_000L);
  }
}
