package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.handling.Departure;
import dev.forktrail.engine.handling.Finding;
import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.journal.Command;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.journal.SettleDoubt;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The one writer of stock records. It keeps nothing itself: all state is in the store. */
public final class PalletLedger {
  private final PalletStore store;
  private final Outages outages;
  private final LateClosings closings;
  private Places places = new Places(SiteModel.EMPTY);

  /** A ledger for gates that never fail. */
  public PalletLedger(PalletStore store) {
    this(store, (gate, timeS) -> false);
  }

  public PalletLedger(PalletStore store, Outages outages) {
    this(store, outages, new LateClosings());
  }

  public PalletLedger(PalletStore store, Outages outages, LateClosings closings) {
    this.closings = closings;
    this.store = store;
    this.outages = outages;
  }

  public void configure(SiteModel site) {
    places = new Places(site);
  }

  /**
   * {@code stillHeld} tells whether a pallet that was on the forklift, and was not read, still is.
   */
  public List<Event> crossed(Crossing crossing, Predicate<Pallet> stillHeld) {
    return write(
        books ->
            books
                .site()
                .gate(crossing.gate())
                .ifPresent(gate -> new GateRules(books).crossed(crossing, gate, stillHeld)));
  }

  public List<Event> found(Finding finding) {
    return write(
        books -> {
          if (finding instanceof Handling handling) {
            new ForkRules(books).handled(handling);
          } else if (finding instanceof Departure departure) {
            books
                .site()
                .gate(departure.gate())
                .ifPresent(gate -> new ShipmentRules(books).departing(departure, gate));
          } else if (finding instanceof UnreadPass pass) {
            books
                .site()
                .gate(pass.gate())
                .ifPresent(gate -> new GateRules(books).passedUnread(pass, gate));
          }
        });
  }

  public List<Event> obey(Command command) {
    return write(
        books -> {
          if (command instanceof PutPallets put) {
            new WriteRules(books).put(put);
          } else if (command instanceof SettleDoubt settle) {
            new WriteRules(books).settle(settle);
          } else if (command instanceof PutShipment put) {
            new ShipmentRules(books).put(put);
          }
        });
  }

  private List<Event> write(Consumer<Books> rules) {
    var books = new Books(store, places, outages, closings, new ArrayList<>());
    rules.accept(books);
    return books.events();
  }
}
