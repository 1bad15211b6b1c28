package dev.forktrail.service.health;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.journal.Intake;
import dev.forktrail.service.reader.ReaderConnections;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each change of a reader's condition into the journal, where the engine judges it. */
@Singleton
class ReaderReports {
  private static final Duration CHECK_EVERY = Duration.ofSeconds(1);

  private final Sites sites;
  private final ReaderConnections connections;
  private final Intake intake;
  private final Map<String, ReportKeeper> keepers = new HashMap<>();
  private @Nullable Worker worker;

  ReaderReports(Sites sites, ReaderConnections connections, Intake intake) {
    this.sites = sites;
    this.connections = connections;
    this.intake = intake;
  }

  private void check() {
    for (SiteSummary site : sites.list()) {
      if (connections.areOurs(site.id())) {
        check(site.id(), sites.require(site.id()));
      } else {
        keepers.remove(site.id());
      }
    }
  }

  private void check(String site, SiteModel model) {
    Map<String, ReaderStatus> statuses = new LinkedHashMap<>();
    for (Reader reader : model.readers()) {
      connections.status(site, reader).ifPresent(status -> statuses.put(reader.id(), status));
    }
    keepers
        .computeIfAbsent(site, unused -> new ReportKeeper(report -> intake.offer(site, report)))
        .check(
            statuses,
            reader -> model.gates().stream().anyMatch(gate -> reader.equals(gate.reader())),
            Times.nowS());
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Reader health", CHECK_EVERY, this::check);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
