package dev.forktrail.service.shipment;

import dev.forktrail.engine.pallet.Shipment;
import java.util.List;

/**
 * A shipment as the API and the dashboard show it.
 *
 * @param loaded those of its pallets that have gone out through its gate and not come back
 * @param missing the others
 */
public record ShipmentView(
    String id,
    String gate,
    boolean closed,
    List<String> pallets,
    List<String> loaded,
    List<String> missing) {

  public static ShipmentView of(Shipment shipment) {
    return new ShipmentView(
        shipment.id(),
        shipment.gate(),
        shipment.closed(),
        shipment.pallets(),
        shipment.loaded(),
        shipment.missing());
  }
}
