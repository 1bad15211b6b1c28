package dev.forktrail.service.health;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.service.metrics.Gauges;
import dev.forktrail.service.run.Runners;
import dev.forktrail.service.run.SiteUpdate;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the saved health of this server's sites to Prometheus. A scrape never waits for the
 * database.
 */
@Singleton
class HealthMetrics {
  private static final Duration REFRESH_EVERY = Duration.ofSeconds(5);

  private final Sites sites;
  private final Problems problems;
  private final Devices devices;
  private final Accuracies accuracies;
  private final MeterRegistry registry;
  private final Gauges openProblems;
  private final Gauges deviceStates;
  private final Gauges gateAccuracy;
  private final Runners runners;
  private @Nullable Worker worker;

  HealthMetrics(
      Sites sites,
      Problems problems,
      Devices devices,
      Accuracies accuracies,
      MeterRegistry registry,
      Runners runners) {
    this.runners = runners;
    this.sites = sites;
    this.problems = problems;
    this.devices = devices;
    this.accuracies = accuracies;
    this.registry = registry;
    openProblems = new Gauges(registry, "forktrail.health.problem", "1 for each open problem");
    deviceStates = new Gauges(registry, "forktrail.devices", "Devices by kind and state");
    gateAccuracy =
        new Gauges(
            registry,
            "forktrail.gate.accuracy.ratio",
            "The share of right verdicts by the photocells, over today and the 7 days before");
  }

  private void refresh() {
    Map<Tags, Double> open = new HashMap<>();
    Map<Tags, Double> states = new HashMap<>();
    Map<Tags, Double> shares = new HashMap<>();
    for (SiteSummary summary : sites.list()) {
      if (!runners.runsHere(summary.id())) {
        continue;
      }
      Tags site = Tags.of("site", summary.id());
      List<ProblemView> found = problems.open(summary.id());
      for (ProblemView problem : found) {
        open.put(
            site.and(
                "kind",
                label(problem.device().kind()),
                "device",
                problem.device().id(),
                "problem",
                label(problem.kind()),
                "severity",
                label(problem.severity())),
            1.0);
      }
      for (DeviceView device : devices.list(summary.id(), found)) {
        // Zeros too, so that a rule can tell "none" from "not measured".
        for (DeviceView.State state : DeviceView.State.values()) {
          states.merge(
              site.and("kind", label(device.kind()), "state", label(state)),
              state == device.state() ? 1.0 : 0.0,
              Double::sum);
        }
      }
      for (GateAccuracy gate : accuracies.list(summary.id(), Accuracies.USUAL_DAYS)) {
        if (gate.accuracy() != null) {
          shares.put(site.and("gate", gate.gate()), gate.accuracy());
        }
      }
    }
    openProblems.show(open);
    deviceStates.show(states);
    gateAccuracy.show(shares);
  }

  private void count(SiteUpdate update) {
    for (Event event : update.events()) {
      if (event instanceof PassJudged pass) {
        registry
            .counter(
                "forktrail.gate.passes",
                "site",
                update.site(),
                "gate",
                pass.gate(),
                "outcome",
                label(pass.outcome()))
            .increment();
      }
    }
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  void start(
      @Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup, SiteUpdates updates) {
    updates.subscribeToAll(this::count);
    worker = Worker.start("Health metrics", REFRESH_EVERY, this::refresh);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
