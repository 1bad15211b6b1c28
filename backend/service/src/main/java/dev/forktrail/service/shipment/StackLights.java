package dev.forktrail.service.shipment;

import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.service.exception.Exceptions;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Says which reader outputs should be on: those of gates with an open wrong-pallet alert. */
@Singleton
public class StackLights {
  private final Sites sites;
  private final Exceptions exceptions;
  private final Map<String, Set<String>> alertedGates = new ConcurrentHashMap<>();
  private final Map<List<String>, Set<Integer>> portsInUse = new ConcurrentHashMap<>();

  StackLights(Sites sites, Exceptions exceptions, SiteUpdates updates) {
    this.sites = sites;
    this.exceptions = exceptions;
    updates.subscribeToAll(
        update -> {
          if (update.reconfigured()
              || update.events().stream().anyMatch(DoubtChanged.class::isInstance)) {
            alertedGates.remove(update.site());
          }
        });
  }

  /** By port. It asks the database only after a change, so it can be called often. */
  public Map<Integer, Boolean> outputsOf(String site, String reader) {
    Set<Integer> ports =
        portsInUse.computeIfAbsent(List.of(site, reader), unused -> ConcurrentHashMap.newKeySet());
    Map<Integer, Boolean> outputs = new TreeMap<>();
    // A light whose port has left the model must not stay on.
    ports.forEach(port -> outputs.put(port, false));
    for (Gate gate : sites.require(site).gates()) {
      Integer port = gate.stackLightPort();
      if (port != null && reader.equals(gate.reader())) {
        ports.add(port);
        boolean alerted =
            alertedGates.computeIfAbsent(site, exceptions::alertedGates).contains(gate.id());
        outputs.merge(port, alerted, Boolean::logicalOr);
      }
    }
    return outputs;
  }
}
