package dev.forktrail.service.shipment;

import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.pallet.Shipment;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.pallet.Ssccs;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Select;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Locks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds and writes shipments. A pallet is on one open shipment at most. */
@Singleton
public class Shipments {
  private static final int MOST_PALLETS = 1_000;

  private final Sql sql;
  private final Sites sites;
  private final Engines engines;
  private final Audit audit;
  private final Locks locks;

  Shipments(Sql sql, Sites sites, Engines engines, Audit audit, Locks locks) {
    this.locks = locks;
    this.audit = audit;
    this.sql = sql;
    this.sites = sites;
    this.engines = engines;
  }

  public Optional<ShipmentView> find(String site, String id) {
    return new ShipmentTable(sql, site).find(id).map(ShipmentView::of);
  }

  /** In order of id. */
  public List<ShipmentView> list(String site, ShipmentFilter filter, String afterId, int limit) {
    return new Select("shipment", site)
        .and("id > ?", afterId)
        .and("closed <> ?", filter.open())
        .and("gate = ?", filter.gate())
        .and("pallets @> array[?::text]", filter.pallet())
        .list(sql, "id", limit, row -> ShipmentView.of(ShipmentTable.read(row)));
  }

  /** Returns once it is saved. */
  public void put(String site, String id, String actor, ShipmentInput input) {
    if (Refusal.orBadRequest(() -> Given.storableText(id)).isBlank()) {
      throw Refusal.badRequest("A shipment's id must not be blank");
    }
    if (sites.require(site).gate(input.gate()).isEmpty()) {
      throw Refusal.invalid("/gate", "There is no gate '" + input.gate() + "'");
    }
    if (input.pallets().isEmpty()) {
      throw Refusal.invalid("/pallets", "List all of the shipment's pallets, also to close it");
    }
    List<String> pallets = Ssccs.parseAll("/pallets", MOST_PALLETS, input.pallets());
    // Held until the save, so that two writers cannot both claim a pallet.
    String lock = "shipments of " + site;
    locks.run(
        lock,
        () -> {
          if (!input.closed()) {
            refuseClaimed(site, id, Set.copyOf(pallets));
          }
          locks.confirm(lock);
          engines.submit(
              site,
              new PutShipment(Times.nowS(), actor, id, input.gate(), pallets, input.closed()));
        });
    audit.record(
        actor,
        site,
        input.closed() ? "shipment.closed" : "shipment.saved",
        id,
        "Gate " + input.gate() + ", pallets: " + pallets.size());
  }

  private void refuseClaimed(String site, String id, Set<String> pallets) {
    for (Shipment other : new ShipmentTable(sql, site).open()) {
      Optional<String> claimed = other.pallets().stream().filter(pallets::contains).findFirst();
      if (claimed.isPresent() && !other.id().equals(id)) {
        throw Refusal.conflict(
            "Pallet "
                + claimed.get()
                + " is on the open shipment '"
                + other.id()
                + "'; take it off or close that one first");
      }
    }
  }
}
