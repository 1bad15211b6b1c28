package dev.forktrail.service.occupancy;

import dev.forktrail.engine.site.Slot;
import dev.forktrail.service.storage.Sql;
import java.util.HashMap;
import java.util.Map;

/** How many pallets each slot of a site held at one moment. */
record SlotCounts(Map<String, Integer> pallets) {
  static SlotCounts read(Sql sql, String site) {
    Map<String, Integer> counts = new HashMap<>();
    sql.query(
            "select slot, count(*) from pallet where site = ? and slot is not null group by slot",
            row -> Map.entry(row.getString(1), row.getInt(2)),
            site)
        .forEach(count -> counts.put(count.getKey(), count.getValue()));
    return new SlotCounts(counts);
  }

  int roomIn(Slot slot) {
    return Math.max(0, slot.capacity() - pallets.getOrDefault(slot.id(), 0));
  }
}
