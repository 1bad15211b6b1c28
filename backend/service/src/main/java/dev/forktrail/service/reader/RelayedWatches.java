package dev.forktrail.service.reader;

import dev.forktrail.service.edge.AgentView;
import dev.forktrail.service.edge.Agents;
import dev.forktrail.service.edge.Orders;
import dev.forktrail.service.edge.WatchTable;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** Watches of readers that an edge agent has. Their reads come by way of the database. */
@Singleton
class RelayedWatches {
  private static final class Relay {
    final String id = UUID.randomUUID().toString();
    final ReaderWatch watch;
    long nextNumber;

    Relay(ReaderWatch watch) {
      this.watch = watch;
    }
  }

  private final Agents agents;
  private final WatchTable table;
  private final List<Relay> relays = new CopyOnWriteArrayList<>();

  RelayedWatches(Agents agents, WatchTable table) {
    this.agents = agents;
    this.table = table;
  }

  void add(ReaderWatch watch) {
    relays.add(new Relay(watch));
  }

  /** For one thread. */
  void step() {
    for (Relay relay : List.copyOf(relays)) {
      Optional<AgentView> agent = agents.of(relay.watch.site);
      if (!agents.serve(relay.watch.site)) {
        relay.watch.end("The site has no edge agent any more");
      }
      if (relay.watch.isOpen()) {
        agent.ifPresent(it -> pass(relay, it));
      } else {
        table.close(relay.id);
        relays.remove(relay);
      }
    }
  }

  private void pass(Relay relay, AgentView agent) {
    ReaderWatch watch = relay.watch;
    table
        .ask(watch.site, new Orders.Watch(relay.id, watch.reader, watch.powerDbm()))
        .ifPresent(state -> watch.follow(state::status, state.inService()));
    if (agent.silent()) {
      watch.follow(agent::ofSilence, watch.inService());
    }
    table
        .takeBatches(relay.id)
        .tailMap(relay.nextNumber)
        .forEach(
            (number, batch) -> {
              // A test drive with a hole in it would be judged as if it were whole.
              if (number > relay.nextNumber) {
                watch.end("Reads were lost on their way from the edge agent");
              }
              relay.nextNumber = number + 1;
              watch.offer(batch);
            });
  }
}
