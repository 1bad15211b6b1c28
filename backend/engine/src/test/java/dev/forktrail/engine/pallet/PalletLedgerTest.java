package dev.forktrail.engine.pallet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.journal.PutPallet;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;

class PalletLedgerTest {
  private static final String EPC = "3174257BF4499602D2000000";
  private static final String SSCC = "106141412345678908";
  private static final Gate GATE =
      new Gate("G1", new Point(0, 0), 0, 4, "hall", "yard", "R1", List.of());

  private final PalletStore store = new MemoryPalletStore();
  private final PalletLedger ledger = new PalletLedger(store);

  private static Crossing crossing(double timeS, Action action, String epc) {
    return new Crossing(
        timeS, timeS, timeS, "G1", "FL1", List.of(epc), action, 1, 1, List.of(), List.of());
  }

  private String zone() {
    return store.bySscc(SSCC).orElseThrow().zone();
  }

  @Test
  void aCarriedPalletTakesTheZoneBeyondTheGate() {
    ledger.crossed(crossing(10, Action.IN, EPC), GATE);
    assertThat(zone()).isEqualTo("hall");
    ledger.crossed(crossing(20, Action.OUT, EPC), GATE);
    assertThat(zone()).isEqualTo("yard");
  }

  @Test
  void anUncertainCrossingAndAForeignTagMoveNothing() {
    assertThat(ledger.crossed(crossing(10, Action.UNCERTAIN, EPC), GATE)).isEmpty();
    assertThat(ledger.crossed(crossing(10, Action.IN, "E200"), GATE)).isEmpty();
  }

  @Test
  void aReusedTagMovesOnlyItsNewPallet() {
    ledger.put(new PutPallet(1, "wms", "006141410000000012", "E200", null, null, "yard"));
    ledger.put(new PutPallet(2, "wms", SSCC, "E200", null, null, "yard"));
    ledger.crossed(crossing(10, Action.IN, "E200"), GATE);
    assertThat(zone()).isEqualTo("hall");
    assertThat(store.bySscc("006141410000000012").orElseThrow().zone()).isEqualTo("yard");
  }

  @Test
  void aRepeatedWriteGivesNoSecondEvent() {
    assertThat(ledger.put(new PutPallet(1, "wms", SSCC, null, "Paper", "L1", "yard"))).hasSize(1);
    assertThat(ledger.put(new PutPallet(2, "wms", SSCC, null, "Paper", "L1", "yard"))).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void theLatestCrossingWinsInAnyOrderOfArrival(
      @ForAll @NotEmpty List<@IntRange(min = 1, max = 50) Integer> times) {
    var pallets = new MemoryPalletStore();
    times.forEach(
        time ->
            new PalletLedger(pallets)
                .crossed(crossing(time, time % 2 == 0 ? Action.IN : Action.OUT, EPC), GATE));
    int latest = times.stream().max(Integer::compare).orElseThrow();
    assertThat(pallets.bySscc(SSCC).orElseThrow().zone())
        .isEqualTo(latest % 2 == 0 ? "hall" : "yard");
  }
}
