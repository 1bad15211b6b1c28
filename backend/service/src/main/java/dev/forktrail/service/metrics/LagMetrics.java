package dev.forktrail.service.metrics;

import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.webhook.Backlogs;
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
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How far engines and webhooks are behind. */
@Singleton
class LagMetrics {
  private static final Duration REFRESH_EVERY = Duration.ofSeconds(5);

  private record Lag(Tags tags, double count, double seconds) {}

  private final JournalStore journal;
  private final Backlogs backlogs;
  private final Gauges engineEntries;
  private final Gauges engineSeconds;
  private final Gauges webhookEvents;
  private final Gauges webhookSeconds;
  private @Nullable Worker worker;

  LagMetrics(JournalStore journal, Backlogs backlogs, MeterRegistry registry) {
    this.journal = journal;
    this.backlogs = backlogs;
    engineEntries =
        new Gauges(
            registry, "forktrail.engine.lag.entries", "Journal entries without saved results");
    engineSeconds =
        new Gauges(registry, "forktrail.engine.lag.seconds", "The age of the oldest such entry");
    webhookEvents =
        new Gauges(registry, "forktrail.webhook.backlog.events", "Events not yet delivered");
    webhookSeconds =
        new Gauges(registry, "forktrail.webhook.backlog.seconds", "The age of the next such event");
  }

  private void refresh() {
    List<Lag> engines =
        journal.lags().stream()
            .map(lag -> new Lag(Tags.of("site", lag.site()), lag.entries(), lag.seconds()))
            .toList();
    engineEntries.show(series(engines, Lag::count));
    engineSeconds.show(series(engines, Lag::seconds));
    List<Lag> hooks =
        backlogs.ofUnpaused().stream()
            .map(
                each ->
                    new Lag(
                        Tags.of("site", each.site(), "webhook", each.webhook()),
                        each.events(),
                        each.ageS()))
            .toList();
    webhookEvents.show(series(hooks, Lag::count));
    webhookSeconds.show(series(hooks, Lag::seconds));
  }

  private static Map<Tags, Double> series(List<Lag> lags, Function<Lag, Double> value) {
    return lags.stream().collect(Collectors.toMap(Lag::tags, value));
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Lag metrics", REFRESH_EVERY, this::refresh);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
