package dev.forktrail.simulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.simulator.layout.Box;
import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import java.util.stream.Stream;

/** The parts of the site model that come from the WMS: storage slots and GS1 numbers. */
final class StockDocument {
  /** GS1 keeps this prefix for examples. */
  private static final String COMPANY_PREFIX = "0614141";

  private static final String GLN = "0614141000012";
  private static final int PALLETS_PER_SLOT = 2;

  private StockDocument() {}

  static void addTo(ObjectNode site, Warehouse warehouse) {
    ArrayNode slots = site.putArray("slots");
    for (Slot slot : warehouse.slots()) {
      if (slot.use() != Slot.Use.PARKING) {
        Vec place = slot.palletPlace();
        ObjectNode node = slots.addObject().put("id", slot.id());
        node.put("zone", warehouse.zoneAt(place)).put("capacity", PALLETS_PER_SLOT);
        node.putObject("position").put("x", place.x()).put("y", place.y());
      }
    }
    ObjectNode gs1 = site.putObject("gs1").put("gln", GLN);
    gs1.putArray("companyPrefixes").add(COMPANY_PREFIX);
    ArrayNode locations = gs1.putArray("locations");
    Stream.concat(
            warehouse.zones().stream().map(Box::id), warehouse.doorways().stream().map(Doorway::id))
        .forEach(
            place -> {
              String extension = String.valueOf(locations.size() + 1);
              locations.addObject().put("place", place).put("gln", GLN).put("extension", extension);
            });
  }
}
