package dev.forktrail.service.reader;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderNetwork;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.edge.Agents;
import dev.forktrail.service.edge.ReaderSetting;
import dev.forktrail.service.journal.Intake;
import dev.forktrail.service.reader.Connections.Wanted;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.shipment.StackLights;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Makes the open connections match the site models; a reader that did not change is left be. The
 * readers of a site with an edge agent are that agent's, and a cluster's servers connect to none.
 */
@Singleton
public class ReaderConnections {
  private static final Duration CHECK_EVERY = Duration.ofMillis(250);
  private static final String NO_AGENT =
      "In a cluster an edge agent connects to the readers, and this site has none";

  private final Sites sites;
  private final Engines engines;
  private final StackLights lights;
  private final Peers peers;
  private final Agents agents;
  private final RelayedWatches relayed;
  private final Connections connections;
  private final List<Worker> workers = new ArrayList<>();

  ReaderConnections(
      Sites sites,
      Engines engines,
      Intake intake,
      StackLights lights,
      Peers peers,
      Agents agents,
      RelayedWatches relayed,
      @ConfigProperty(name = "forktrail.reader-listen-host") Optional<String> listenHost,
      @ConfigProperty(name = "forktrail.reader-keystore") Optional<String> keystore,
      @ConfigProperty(name = "forktrail.reader-keystore-password") Optional<String> password) {
    this.engines = engines;
    this.sites = sites;
    this.lights = lights;
    this.peers = peers;
    this.agents = agents;
    this.relayed = relayed;
    var network =
        new ReaderNetwork(
            listenHost.orElse(null), keystore.map(Path::of).orElse(null), password.orElse(""));
    connections = new Connections(network, intake::offer);
  }

  /** Whether this server itself connects to the site's readers. */
  public boolean areOurs(String site) {
    return !peers.exist() && !agents.serve(site);
  }

  /** Empty for a reader that no gate or forklift uses, which is not connected. */
  public Optional<ReaderStatus> status(String site, Reader reader) {
    var wanted = new Wanted(site, reader, sites.require(site).antennaPorts(reader.id()));
    if (areOurs(site) || !wanted.inService()) {
      return Optional.of(wanted).filter(Wanted::inService).flatMap(connections::status);
    }
    return Optional.of(
        agents
            .of(site)
            .map(agent -> agent.statusOf(reader.id()))
            .orElse(ReaderStatus.failed(ReaderStatus.Cause.NO_AGENT, NO_AGENT)));
  }

  /**
   * Shows a reader's reads and input changes as they come. If the site uses the reader at that
   * address, the watch listens in on the running connection. Otherwise it has a connection of its
   * own, on all antennas and never journalled, until the site starts to use the reader.
   *
   * @param sink called on another thread, which it must not hold up
   */
  public ReaderWatch watch(String site, Reader reader, Consumer<ObservationBatch> sink) {
    sites.require(site);
    var watch = new ReaderWatch(site, reader, sink);
    if (areOurs(site)) {
      connections.add(watch);
      reconcile();
    } else if (agents.serve(site)) {
      relayed.add(watch);
    } else {
      watch.end(NO_AGENT);
    }
    return watch;
  }

  private synchronized void reconcile() {
    Map<Wanted, ReaderSetting> inService = new LinkedHashMap<>();
    for (SiteSummary summary : sites.list()) {
      String site = summary.id();
      if (areOurs(site)) {
        ReaderSetting.allOf(site, sites.require(site), lights)
            .forEach(setting -> inService.put(Wanted.of(site, setting), setting));
      } else {
        connections.endWatches(site, "An edge agent has taken over the site's readers");
      }
    }
    connections.match(List.copyOf(inService.keySet()), engines::isLive);
    inService.forEach((wanted, setting) -> connections.setOutputs(wanted, setting.outputs()));
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    workers.add(Worker.start("Reader supervisor", CHECK_EVERY, this::reconcile));
    workers.add(Worker.start("Watches through agents", CHECK_EVERY, relayed::step));
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    workers.forEach(Worker::close);
    connections.close();
  }
}
