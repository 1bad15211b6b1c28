package dev.forktrail.service.reader;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.llrp.ReaderClient;
import dev.forktrail.llrp.ReaderNetwork;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.journal.Intake;
import dev.forktrail.service.reader.Connections.Wanted;
import dev.forktrail.service.run.Engines;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes the open connections match the site models; a reader that did not change is left be. */
@Singleton
public class ReaderConnections {
  private static final Duration CHECK_EVERY = Duration.ofMillis(250);

  private final Sites sites;
  private final Engines engines;

  private final StackLights lights;
  private final Connections connections;
  private @Nullable Worker supervisor;

  ReaderConnections(
      Sites sites,
      Engines engines,
      Intake intake,
      StackLights lights,
      @ConfigProperty(name = "forktrail.reader-listen-host") Optional<String> listenHost,
      @ConfigProperty(name = "forktrail.reader-keystore") Optional<String> keystore,
      @ConfigProperty(name = "forktrail.reader-keystore-password") Optional<String> password) {
    this.engines = engines;
    this.sites = sites;

    this.lights = lights;
    var network =
        new ReaderNetwork(
            listenHost.orElse(null), keystore.map(Path::of).orElse(null), password.orElse(""));
    connections = new Connections(network, intake::offer);
  }

  /** Empty for a reader that no gate or forklift uses, which is not connected. */
  public Optional<ReaderStatus> status(String site, Reader reader) {
    return Optional.ofNullable(connections.clients().get(wanted(site, sites.require(site), reader)))
        .map(ReaderClient::status);
  }

  /**
   * Shows a reader's reads and input changes as they come. If the site uses the reader at that
   * address, the watch listens in on the running connection. Otherwise it has a connection of its
   * own, on all antennas and never journalled, until the site starts to use the reader.
   *
   * @param sink called on the reader's thread, so it must be quick
   */
  public ReaderWatch watch(String site, Reader reader, Consumer<ObservationBatch> sink) {
    sites.require(site);
    var watch = new ReaderWatch(site, reader, sink);
    connections.add(watch);
    reconcile();
    return watch;
  }

  private synchronized void reconcile() {
    List<Wanted> inService = new ArrayList<>();
    for (SiteSummary site : sites.list()) {
      SiteModel model = sites.require(site.id());
      model.readers().stream()
          .map(reader -> wanted(site.id(), model, reader))
          .filter(Wanted::inService)
          .forEach(inService::add);
    }
    connections.match(inService, engines::isLive);
    connections
        .clients()
        .forEach(
            (each, client) -> {
              if (each.inService()) {
                lights.outputsOf(each.site(), each.reader().id()).forEach(client::setOutput);
              }
            });
  }

  private static Wanted wanted(String site, SiteModel model, Reader reader) {
    return new Wanted(site, reader, model.antennaPorts(reader.id()));
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    supervisor = Worker.start("Reader supervisor", CHECK_EVERY, this::reconcile);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (supervisor != null) {
      supervisor.close();
    }
    connections.close();
  }
}
