package dev.forktrail.service.shipment;

import java.util.List;

/**
 * What the WMS says of a shipment.
 *
 * @param pallets all of its SSCCs, in any spelling
 * @param closed a closed shipment is only a record: it takes no pallets and raises no alerts
 */
public record ShipmentInput(String gate, List<String> pallets, boolean closed) {}
