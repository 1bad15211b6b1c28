package dev.forktrail.service.health;

import dev.forktrail.engine.journal.ReaderReport;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes each change of a reader's condition into the journal, where the engine judges it. */
@Singleton
class ReaderReports {
  private static final Duration CHECK_EVERY = Duration.ofSeconds(1);

  /** So that any stretch of the journal, and an engine that lost its snapshot, has it too. */
  private static final double REPEAT_AFTER_S = 60;

  private final Sites sites;
  private final ReaderConnections connections;
  private final Intake intake;
  private final Map<List<String>, ReaderReport> written = new ConcurrentHashMap<>();
  private @Nullable Worker worker;

  ReaderReports(Sites sites, ReaderConnections connections, Intake intake) {
    this.sites = sites;
    this.connections = connections;
    this.intake = intake;
  }

  private void check() {
    Set<List<String>> known = new HashSet<>();
    for (SiteSummary site : sites.list()) {
      SiteModel model = sites.require(site.id());
      for (Reader reader : model.readers()) {
        // A first attempt has found nothing yet, neither a fault nor its end.
        connections
            .status(site.id(), reader)
            .filter(
                status ->
                    status.state() == ReaderStatus.State.RUNNING
                        || status.state() == ReaderStatus.State.FAILED)
            .ifPresent(status -> known.add(write(site.id(), reportOf(model, reader.id(), status))));
      }
    }
    written.keySet().retainAll(known);
  }

  private static ReaderReport reportOf(SiteModel model, String reader, ReaderStatus status) {
    double nowS = Times.nowS();
    boolean atAGate = model.gates().stream().anyMatch(gate -> reader.equals(gate.reader()));
    return new ReaderReport(
        nowS,
        reader,
        ReaderSymptoms.model(status),
        ReaderSymptoms.of(reader, status, atAGate, nowS));
  }

  private List<String> write(String site, ReaderReport report) {
    List<String> key = List.of(site, report.reader());
    ReaderReport last = written.get(key);
    if (last == null
        || !last.symptoms().equals(report.symptoms())
        || !last.model().equals(report.model())
        || Math.abs(report.timeS() - last.timeS()) > REPEAT_AFTER_S) {
      if (intake.offer(site, report)) {
        written.put(key, report);
      }
    }
    return key;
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
