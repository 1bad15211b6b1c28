package dev.forktrail.service.shipment;

import org.jspecify.annotations.Nullable;

/** Which shipments to list; an absent part lets all through. The pallet is its 18 digits. */
public record ShipmentFilter(
    @Nullable Boolean open, @Nullable String gate, @Nullable String pallet) {
  public static final ShipmentFilter OPEN = new ShipmentFilter(true, null, null);
}
