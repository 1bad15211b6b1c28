package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.traffic.Pass;
import java.util.ArrayList;
import java.util.List;

/** Foresees which pallets a scenario sends through which dock, as a WMS knows its orders. */
public final class Departures {
  /** A pallet on its way out, in simulated seconds. */
  public record Departure(double timeS, String gate, String sscc) {}

  private final World ahead;
  private final List<String> docks;

  public Departures(Scenario scenario) {
    ahead = new World(scenario);
    docks =
        ahead.warehouse.doorways().stream()
            .filter(ahead.warehouse::isDock)
            .map(Doorway::id)
            .toList();
  }

  /** Those that are over by the given time and were not told before. */
  public List<Departure> until(double timeS) {
    List<Departure> found = new ArrayList<>();
    while (ahead.timeS() < timeS) {
      for (Pass pass : ahead.tickTraffic()) {
        if (pass.action().equals("OUT") && docks.contains(pass.gate())) {
          pass.pallets()
              .forEach(p -> found.add(new Departure(pass.timeS(), pass.gate(), p.sscc())));
        }
      }
    }
    return found;
  }
}
