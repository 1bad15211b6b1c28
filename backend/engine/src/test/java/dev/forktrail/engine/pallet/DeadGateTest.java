package dev.forktrail.engine.pallet;

import static dev.forktrail.engine.event.Action.IN;
import static dev.forktrail.engine.event.Action.OUT;
import static dev.forktrail.engine.pallet.Stock.EPC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.UnreadPass;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadGateTest {
  private final Stock stock = new Stock();

  @Test
  void anEmptyForkliftPutsNoPalletInDoubt() {
    assertThat(stock.ledger.found(new UnreadPass(10, "door", "FL1", IN))).isEmpty();
  }

  @Test
  void forksThatTellThePlaceLeaveNothingToSettle() {
    stock.deadGates.add("door");
    stock.handle(Handling.Kind.LOADED, 5, 5, 10, EPC);
    stock.ledger.found(new UnreadPass(10, "door", "FL1", IN));
    stock.handle(Handling.Kind.UNLOADED, 40, 10, 30, EPC);
    assertThat(stock.place().zone()).isEqualTo("store");
    assertThat(stock.open()).isEmpty();
  }

  @Test
  void anotherDeadGateExplainsNothing() {
    stock.deadGates.add("dock");
    stock.handle(Handling.Kind.LOADED, 5, 5, 10, EPC);
    stock.handle(Handling.Kind.UNLOADED, 40, 10, 30, EPC);
    assertThat(stock.open()).containsExactly(Doubt.Kind.IMPOSSIBLE_PLACE);
  }

  @Test
  void aPalletThatLeavesByADeadDockRaisesOneExceptionWhicheverNewsComesFirst() {
    for (boolean passFirst : new boolean[] {true, false}) {
      var dock = new Stock();
      dock.deadGates.add("dock");
      dock.handle(Handling.Kind.LOADED, 5, 5, 10, EPC);
      if (passFirst) {
        dock.ledger.found(new UnreadPass(10, "dock", "FL1", OUT));
      }
      dock.handle(Handling.Kind.UNLOADED, 20, 5, -10, EPC);
      dock.ledger.found(new UnreadPass(10, "dock", "FL1", OUT));
      assertThat(dock.open())
          .containsExactly(passFirst ? Doubt.Kind.UNREAD_PASS : Doubt.Kind.IMPOSSIBLE_PLACE);
    }
  }

  @Test
  void aLoadOnForksWithoutAReaderStaysInDoubt() {
    stock.deadGates.add("door");
    stock.ledger.found(
        new Handling(Handling.Kind.LOADED, 5, "FL2", List.of(EPC), List.of(), null, "a test"));
    stock.ledger.found(new UnreadPass(10, "door", "FL2", IN));
    assertThat(stock.open()).containsExactly(Doubt.Kind.UNREAD_PASS);
  }
}
