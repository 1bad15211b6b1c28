package dev.forktrail.engine.pallet;

import static dev.forktrail.engine.event.Action.IN;
import static dev.forktrail.engine.event.Action.OUT;
import static dev.forktrail.engine.event.Action.UNCERTAIN;
import static dev.forktrail.engine.pallet.Stock.EPC;
import static dev.forktrail.engine.pallet.Stock.OTHER;
import static dev.forktrail.engine.pallet.Stock.SSCC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.handling.Departure;
import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.journal.PutShipment;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DoubtsTest {
  private final Stock stock = new Stock();

  @BeforeEach
  void thePalletIsInTheHall() {
    stock.put(1, SSCC, null, "hall", null);
  }

  private void ship(String gate, String... pallets) {
    stock.ledger.obey(new PutShipment(2, "wms", "S-" + gate, gate, List.of(pallets), false));
  }

  @Test
  void anUncertainCrossingMovesNothingUntilAPersonSays() {
    stock.cross(10, "door", UNCERTAIN, EPC);
    assertThat(stock.open()).containsExactly(Doubt.Kind.UNCERTAIN_CROSSING);
    assertThat(stock.place().zone()).isEqualTo("hall");
    stock.settle(99, "store", null);
    assertThat(stock.place().zone()).isEqualTo("store");
    assertThat(stock.open()).isEmpty();
  }

  @Test
  void settlingLateDoesNotRollAPalletBack() {
    stock.cross(10, "door", UNCERTAIN, EPC);
    stock.cross(20, "dock", OUT, EPC);
    stock.settle(99, "store", null);
    assertThat(stock.place().zone()).isEqualTo("yard");
  }

  @Test
  void anUnknownTagIsAskedAboutOnceAndCanBeGivenItsPallet() {
    stock.cross(10, "door", IN, "E200");
    stock.cross(11, "door", IN, "E200");
    assertThat(stock.open()).containsExactly(Doubt.Kind.UNKNOWN_TAG);
    stock.settle(99, null, SSCC);
    assertThat(stock.store.byEpc("E200").orElseThrow().place().zone()).isEqualTo("store");
  }

  @Test
  void aPalletSeenWhereItCannotBeMovesAndACorrectionRetractsThat() {
    stock.cross(10, "dock", IN, EPC);
    assertThat(stock.open()).containsExactly(Doubt.Kind.IMPOSSIBLE_PLACE);
    assertThat(stock.settle(99, "yard", null))
        .first()
        .extracting(event -> ((PalletChanged) event).correctsS())
        .isEqualTo(10.0);
  }

  @Test
  void forksNearAWallDoNotOverruleTheGates() {
    stock.handle(Handling.Kind.UNLOADED, 10, 5, 20.5, EPC);
    assertThat(stock.place().zone()).isEqualTo("hall");
    assertThat(stock.open()).isEmpty();
  }

  @Test
  void anUnreadPassNamesTheLoadAndMovesNothing() {
    stock.handle(Handling.Kind.LOADED, 5, 5, 10, EPC);
    stock.ledger.found(new UnreadPass(10, "door", "FL1", IN));
    assertThat(stock.store.openDoubts())
        .singleElement()
        .extracting(Doubt::pallets, Doubt::zones)
        .containsExactly(List.of(SSCC), List.of("store", "hall"));
    assertThat(stock.place().zone()).isEqualTo("hall");
  }

  @Test
  void aShipmentShowsWhatIsMissing() {
    ship("dock", SSCC, OTHER);
    stock.cross(10, "dock", OUT, EPC);
    assertThat(stock.store.shipment("S-dock").orElseThrow().missing()).containsExactly(OTHER);
    stock.cross(20, "dock", IN, EPC);
    assertThat(stock.store.shipment("S-dock").orElseThrow().missing()).containsExactly(SSCC, OTHER);
    assertThat(stock.open()).isEmpty();
  }

  @Test
  void aWrongPalletIsAnAlertUntilItComesBack() {
    ship("dock", OTHER);
    stock.cross(10, "dock", OUT, EPC);
    assertThat(stock.open()).containsExactly(Doubt.Kind.WRONG_PALLET);
    stock.cross(20, "dock", IN, EPC);
    assertThat(stock.open()).isEmpty();
  }

  @Test
  void aTrackRaisesTheAlertBeforeTheGateDoesAndOnlyOnce() {
    ship("dock", OTHER);
    stock.handle(Handling.Kind.LOADED, 5, 5, 10, EPC);
    stock.ledger.found(new Departure(10.5, "dock", "FL1"));
    assertThat(stock.open()).containsExactly(Doubt.Kind.WRONG_PALLET);
    stock.cross(10, "dock", OUT, EPC);
    assertThat(stock.open()).containsExactly(Doubt.Kind.WRONG_PALLET);
    assertThat(stock.settle(99, "hall", null))
        .first()
        .extracting(event -> ((PalletChanged) event).correctsS())
        .isEqualTo(10.0);
  }

  @Test
  void aPalletForAnotherDockIsWrongButNotOnItsWayThere() {
    ship("dock2", SSCC);
    stock.cross(5, "door", IN, EPC);
    stock.cross(8, "door", OUT, EPC);
    assertThat(stock.open()).isEmpty();
    stock.cross(10, "dock", OUT, EPC);
    assertThat(stock.store.openDoubts())
        .singleElement()
        .extracting(Doubt::detail)
        .asString()
        .contains("S-dock2");
  }

  @Test
  void addingAWrongPalletToTheShipmentEndsItsAlert() {
    ship("dock", OTHER);
    stock.cross(10, "dock", OUT, EPC);
    ship("dock", OTHER, SSCC);
    assertThat(stock.open()).isEmpty();
    assertThat(stock.store.shipment("S-dock").orElseThrow().loaded()).containsExactly(SSCC);
  }
}
