package dev.forktrail.app.demo;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.shipment.ShipmentFilter;
import dev.forktrail.service.shipment.ShipmentInput;
import dev.forktrail.service.shipment.ShipmentView;
import dev.forktrail.service.shipment.Shipments;
import dev.forktrail.service.site.Sites;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;

/** What the demo does to its site from inside the server. */
@Singleton
@Unremovable
class DemoSite {
  private static final int MOST_OPEN_SHIPMENTS = 1000;

  private final Sites sites;
  private final Engines engines;
  private final Shipments shipments;

  DemoSite(Sites sites, Engines engines, Shipments shipments) {
    this.sites = sites;
    this.engines = engines;
    this.shipments = shipments;
  }

  boolean exists(String site) {
    return sites.model(site).isPresent();
  }

  void create(String site, DemoPast past) {
    try {
      engines.createWithPast(site, past::writeTo);
    } catch (Refusal stopped) {
      throw new StartFailure("the demo's history could not be saved", stopped);
    }
  }

  void put(String site, PutShipment order) {
    shipments.put(
        site,
        order.id(),
        order.actor(),
        new ShipmentInput(order.gate(), order.pallets(), order.closed()));
  }

  /** Closes what the last run's WMS left open. */
  void closeShipments(String site) {
    for (ShipmentView old : shipments.list(site, ShipmentFilter.OPEN, "", MOST_OPEN_SHIPMENTS)) {
      if (old.id().startsWith(DemoOrders.ID_PREFIX)) {
        shipments.put(
            site, old.id(), DemoOrders.ACTOR, new ShipmentInput(old.gate(), old.pallets(), true));
      }
    }
  }
}
