package dev.forktrail.engine.event;

import dev.forktrail.engine.pallet.Shipment;

/** A shipment was written or closed, or one of its pallets went out or came back. */
public record ShipmentChanged(double timeS, Shipment shipment) implements Event {}
