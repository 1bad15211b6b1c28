package dev.forktrail.benchmarks.gate;

import dev.forktrail.benchmarks.SimulatedSite;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.llrp.SteppedClient;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedReaders;
import dev.forktrail.simulator.traffic.Pass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario's readers, each with our LLRP client on its socket, a simulated second at a time. */
final class LlrpSite implements AutoCloseable {
  /** A batch, and when the client handed it on. */
  record Arrival(ObservationBatch batch, double timeS) {
    String reader() {
      return batch.source().id();
    }

    List<TagRead> reads() {
      return batch.observations().stream()
          .filter(TagRead.class::isInstance)
          .map(TagRead.class::cast)
          .toList();
    }
  }

  final SteppedReaders readers;
  final SiteModel model;

  /** The truth so far, in the order in which the passes ended. */
  final List<Pass> passes = new ArrayList<>();

  private final List<SteppedClient> clients = new ArrayList<>();
  private final List<Arrival> arrivals = new ArrayList<>();

  LlrpSite(Scenario scenario, @Nullable Path truthFolder) throws IOException {
    readers = new SteppedReaders(scenario, truthFolder);
    model = SimulatedSite.parse(readers.siteJson());
    for (Gate gate : model.gates()) {
      Set<Integer> ports = gate.antennas().stream().map(Antenna::port).collect(Collectors.toSet());
      clients.add(
          new SteppedClient(
              model.readerOf(gate).orElseThrow(),
              ports,
              (batch, timeS) -> arrivals.add(new Arrival(batch, timeS))));
    }
  }

  /** The next second's batches, oldest first. */
  List<Arrival> step() throws IOException {
    arrivals.clear();
    SteppedReaders.Step step = readers.step();
    for (SteppedReaders.Message message : step.messages()) {
      clients.get(message.reader()).receive(message.sentS());
    }
    clients.forEach(client -> client.idleUntil(readers.nowS()));
    passes.addAll(step.passes());
    return arrivals.stream().sorted(Comparator.comparingDouble(Arrival::timeS)).toList();
  }

  @Override
  public void close() throws IOException {
    try (readers) {
      for (SteppedClient client : clients) {
        client.close();
      }
    }
  }
}
