package dev.forktrail.engine.pallet;

import static dev.forktrail.engine.event.Action.IN;
import static dev.forktrail.engine.event.Action.OUT;
import static dev.forktrail.engine.handling.Handling.Kind.LOADED;
import static dev.forktrail.engine.handling.Handling.Kind.REFINED;
import static dev.forktrail.engine.handling.Handling.Kind.UNLOADED;
import static dev.forktrail.engine.pallet.Stock.EPC;
import static dev.forktrail.engine.pallet.Stock.OTHER;
import static dev.forktrail.engine.pallet.Stock.SSCC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;
import org.junit.jupiter.api.Test;

class PalletLifeTest {
  private final Stock stock = new Stock();

  @Test
  void goesFromExpectedToShipped() {
    List<Event> events = new ArrayList<>(stock.put(1, SSCC, null, null, null));
    events.addAll(stock.cross(10, "dock", IN, EPC));
    events.addAll(stock.cross(20, "door", IN, EPC));
    events.addAll(stock.handle(UNLOADED, 30, 10, 30, EPC));
    events.addAll(stock.handle(LOADED, 40, 10, 30, EPC));
    events.addAll(stock.cross(50, "door", OUT, EPC));
    events.addAll(stock.handle(UNLOADED, 60, 10, 10, EPC));
    events.addAll(stock.cross(70, "dock", OUT, EPC));

    assertThat(events)
        .extracting(event -> ((PalletChanged) event).pallet().place().status().name())
        .containsExactly(
            "EXPECTED", "RECEIVED", "CARRIED", "STORED", "CARRIED", "CARRIED", "STAGED", "SHIPPED");
  }

  @Test
  void liesInTheNearestSlotUntilTheSmoothedTrackKnowsBetter() {
    stock.handle(UNLOADED, 30, 10.5, 30, EPC);
    assertThat(stock.place().spot().slots())
        .extracting(Spot.Candidate::slot)
        .containsExactly("A1", "A2");
    stock.handle(REFINED, 30, 11.3, 30, EPC);
    assertThat(stock.place().spot().likeliestSlot()).isEqualTo("A2");
  }

  @Test
  void aFullSlotIsTheLessLikely() {
    stock.put(1, OTHER, null, null, "A1");
    stock.handle(UNLOADED, 30, 10.6, 30, EPC);
    assertThat(stock.place().spot().likeliestSlot()).isEqualTo("A2");
  }

  @Test
  void aSensorAloneTakesTheOnlyPalletOfASlotAndPutsItDown() {
    stock.put(1, SSCC, null, null, "A1");
    stock.handle(LOADED, 10, 10, 30);
    assertThat(stock.place().forklift()).isEqualTo("FL1");
    stock.handle(UNLOADED, 20, 11.4, 30);
    assertThat(stock.place().spot().likeliestSlot()).isEqualTo("A2");
  }

  @Test
  void anUnreadPalletGoesAlongOnlyIfTheForksStillHoldIt() {
    stock.cross(10, "dock", IN, EPC);
    stock.ledger.crossed(Stock.crossing(20, "door", IN), pallet -> true);
    assertThat(stock.place().zone()).isEqualTo("store");
    stock.cross(30, "door", OUT);
    assertThat(stock.place())
        .extracting(Whereabouts::zone, Whereabouts::status, Whereabouts::forklift)
        .containsExactly("store", PalletStatus.STORED, null);
  }

  @Test
  void aReusedTagMovesOnlyItsNewPallet() {
    stock.put(1, OTHER, "E200", "yard", null);
    stock.put(2, SSCC, "E200", "yard", null);
    stock.cross(10, "dock", IN, "E200");
    assertThat(stock.place().zone()).isEqualTo("hall");
    assertThat(stock.store.bySscc(OTHER).orElseThrow().place().zone()).isEqualTo("yard");
  }

  @Test
  void aRepeatedWriteOrCrossingGivesNoSecondEvent() {
    assertThat(stock.put(1, SSCC, null, "yard", null)).hasSize(1);
    assertThat(stock.put(2, SSCC, null, "yard", null)).isEmpty();
    assertThat(stock.cross(10, "dock", IN, EPC)).hasSize(1);
    assertThat(stock.cross(10, "dock", IN, EPC)).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void theLatestNewsWinsInAnyOrderOfArrival(
      @ForAll @NotEmpty List<@IntRange(min = 1, max = 50) Integer> times) {
    var fresh = new Stock();
    for (int time : times) {
      switch (time % 3) {
        case 0 -> fresh.cross(time, "dock", OUT, EPC);
        case 1 -> fresh.cross(time, "dock", IN, EPC);
        default -> fresh.handle(UNLOADED, time, 10, 30, EPC);
      }
    }
    assertThat(fresh.place().zone())
        .isEqualTo(List.of("yard", "hall", "store").get(Collections.max(times) % 3));
  }
}
