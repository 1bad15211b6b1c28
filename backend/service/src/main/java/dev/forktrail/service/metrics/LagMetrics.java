package dev.forktrail.service.metrics;

import dev.forktrail.service.storage.Sql;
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

/** How far engines and webhooks are behind. Read from the tables, so a stuck thread shows too. */
@Singleton
class LagMetrics {
  private static final Duration REFRESH_EVERY = Duration.ofSeconds(5);
  private static final String ENGINES =
      """
      select head.site, head.position - coalesce(saved.position, 0),
        (select extract(epoch from clock_timestamp() - appended_at) from journal
         where journal.site = head.site and journal.position > coalesce(saved.position, 0)
         order by journal.position limit 1)
      from journal_head head left join engine_progress saved using (site)""";

  private record Lag(Tags tags, double count, double seconds) {}

  private final Sql sql;
  private final Backlogs backlogs;
  private final Gauges engineEntries;
  private final Gauges engineSeconds;
  private final Gauges webhookEvents;
  private final Gauges webhookSeconds;
  private @Nullable Worker worker;

  LagMetrics(Sql sql, Backlogs backlogs, MeterRegistry registry) {
    this.sql = sql;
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
        sql.query(
            ENGINES,
            row -> new Lag(Tags.of("site", row.getString(1)), row.getLong(2), row.getDouble(3)));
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
