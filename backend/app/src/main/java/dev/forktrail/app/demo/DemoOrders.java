package dev.forktrail.app.demo;

import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.simulator.Departures;
import dev.forktrail.simulator.Departures.Departure;
import dev.forktrail.simulator.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The demo's WMS: one shipment for each dock and five minutes, with a pallet forgotten at times.
 */
final class DemoOrders {
  static final String ACTOR = "Simulated WMS";
  static final String ID_PREFIX = "SO-";

  private static final double WINDOW_S = 300;

  /** A pallet that leaves as one window gives way to the next is on the shipments of both. */
  private static final double OVERLAP_S = 20;

  private static final int FORGETS_ONE_IN = 17;

  private final Departures departures;
  private final List<Departure> coming = new ArrayList<>();
  private final List<PutShipment> open = new ArrayList<>();
  private int foreseen;
  private double nextWindowS;

  DemoOrders(Scenario scenario) {
    departures = new Departures(scenario);
  }

  /** What the WMS writes now; mostly nothing. */
  List<PutShipment> due(double simulatedS, double epochS) {
    if (simulatedS < nextWindowS) {
      return List.of();
    }
    nextWindowS = simulatedS + WINDOW_S;
    List<PutShipment> writes = new ArrayList<>();
    open.forEach(
        old ->
            writes.add(new PutShipment(epochS, ACTOR, old.id(), old.gate(), old.pallets(), true)));
    open.clear();
    palletsByDock(simulatedS)
        .forEach(
            (dock, pallets) -> {
              String id = ID_PREFIX + (long) epochS % 10_000_000 + "-" + dock;
              open.add(new PutShipment(epochS, ACTOR, id, dock, pallets, false));
            });
    writes.addAll(open);
    return writes;
  }

  private Map<String, List<String>> palletsByDock(double fromS) {
    coming.removeIf(departure -> departure.timeS() < fromS - OVERLAP_S);
    for (Departure departure : departures.until(nextWindowS + OVERLAP_S)) {
      if (++foreseen % FORGETS_ONE_IN != 0) {
        coming.add(departure);
      }
    }
    Set<String> claimed = new HashSet<>();
    Map<String, List<String>> byDock = new TreeMap<>();
    for (Departure departure : coming) {
      if (claimed.add(departure.sscc())) {
        byDock.computeIfAbsent(departure.gate(), unused -> new ArrayList<>()).add(departure.sscc());
      }
    }
    return byDock;
  }
}
