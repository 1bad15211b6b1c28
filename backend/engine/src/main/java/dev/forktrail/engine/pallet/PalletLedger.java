package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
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

/** The one writer of stock records. It keeps nothing itself: all state is in the store. */
public final class PalletLedger {
  private final PalletStore store;
  private Places places = new Places(SiteModel.EMPTY);

  public PalletLedger(PalletStore store) {
    this.store = store;
  }

  public void configure(SiteModel site) {
    places = new Places(site);
  }

  /** {@code forksKnown}: the forklift reports its unloadings. */
  public List<Event> crossed(Crossing crossing, boolean forksKnown) {
    return write(
        books ->
            books
                .site()
                .gate(crossing.gate())
                .ifPresent(gate -> new GateRules(books).crossed(crossing, gate, forksKnown)));
  }

  public List<Event> passedUnread(UnreadPass pass) {
    return write(
        books ->
            books
                .site()
                .gate(pass.gate())
                .ifPresent(gate -> new GateRules(books).passedUnread(pass, gate)));
  }

  public List<Event> handled(Handling handling) {
    return write(books -> new ForkRules(books).handled(handling));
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
    var books = new Books(store, places, new ArrayList<>());
    rules.accept(books);
    return books.events();
  }
}
