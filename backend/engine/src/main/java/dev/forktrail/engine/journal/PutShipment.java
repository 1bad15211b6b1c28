package dev.forktrail.engine.journal;

import java.util.List;

/** Creates, changes or closes a shipment. Pallets that are not known yet become expected ones. */
public record PutShipment(
    double timeS, String actor, String id, String gate, List<String> pallets, boolean closed)
    implements Command {
  public PutShipment {
    pallets = List.copyOf(pallets);
  }
}
