package dev.forktrail.engine.pallet;

import java.util.List;

/**
 * Pallets that are to leave through one dock.
 *
 * @param loaded those of its pallets that have gone out and not come back
 * @param closed a closed shipment is only a record: it takes no pallets and raises no alerts
 */
public record Shipment(
    String id, String gate, List<String> pallets, List<String> loaded, boolean closed) {
  public Shipment {
    pallets = List.copyOf(pallets);
    loaded = List.copyOf(loaded);
  }

  public List<String> missing() {
    return pallets.stream().filter(sscc -> !loaded.contains(sscc)).toList();
  }
}
