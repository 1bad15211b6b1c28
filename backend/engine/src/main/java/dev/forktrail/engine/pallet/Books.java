package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PalletChanged.Cause;
import dev.forktrail.engine.event.ShipmentChanged;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What all stock rules share while one entry is applied: each write also makes its event. */
record Books(
    PalletStore store, Places places, Outages outages, LateClosings closings, List<Event> events) {
  SiteModel site() {
    return places.site();
  }

  void step(double timeS, Pallet before, Pallet after, Cause cause, String evidence) {
    step(new PalletChanged(timeS, after, before.place(), cause, null, null, null, evidence));
  }

  void step(PalletChanged change) {
    store.put(change.pallet());
    events.add(change);
  }

  /** Those that were open at this time or are now, the earlier ones first. */
  List<Shipment> shipmentsOpenAt(double timeS) {
    List<Shipment> open = new ArrayList<>();
    closings
        .after(timeS)
        .forEach(id -> store.shipment(id).filter(Shipment::closed).ifPresent(open::add));
    open.addAll(store.openShipments());
    return open;
  }

  /** A repeat of a known one, open or settled, is no news. */
  void raise(Doubt doubt) {
    if (store.doubt(doubt.id()).isEmpty()) {
      store.put(doubt);
      events.add(new DoubtChanged(doubt.timeS(), doubt));
    }
  }

  void settle(Doubt doubt, Doubt.Settlement how) {
    store.put(doubt.settled(how));
    events.add(new DoubtChanged(how.timeS(), doubt.settled(how)));
  }

  void save(double timeS, Shipment shipment) {
    if (!store.shipment(shipment.id()).equals(Optional.of(shipment))) {
      store.put(shipment);
      events.add(new ShipmentChanged(timeS, shipment));
    }
  }
}
