package dev.forktrail.service.forklift;

import dev.forktrail.phone.ClockSample;
import dev.forktrail.phone.PhoneAdapter;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Each site's phone adapter. The servers of a cluster tell each other what they learn of phones'
 * clocks, in the background, so that they date a phone's batches alike and no upload waits.
 */
@Singleton
class PhoneAdapters {
  private static final Duration EXCHANGE_EVERY = Duration.ofSeconds(1);
  private static final Duration KEPT_FOR = Duration.ofMinutes(5);

  /** Rows do not commit in the order of their times. To learn one twice does no harm. */
  private static final Duration OVERLAP = Duration.ofSeconds(2);

  private record News(String site, ClockSample sample) {}

  private record Told(String site, Instant time, List<ClockSample> samples) {}

  private final Sql sql;
  private final Peers peers;
  private final Map<String, PhoneAdapter> adapters = new ConcurrentHashMap<>();
  private final Queue<News> untold = new ConcurrentLinkedQueue<>();
  private Instant heardUpTo = Instant.EPOCH;
  private @Nullable Worker worker;

  PhoneAdapters(Sql sql, Peers peers) {
    this.sql = sql;
    this.peers = peers;
  }

  PhoneAdapter of(String site) {
    return adapters.computeIfAbsent(site, this::create);
  }

  private PhoneAdapter create(String site) {
    return peers.exist()
        ? new PhoneAdapter(sample -> untold.add(new News(site, sample)))
        : new PhoneAdapter();
  }

  /** What a failure drops is learned again from later uploads. */
  private void tell() {
    Map<String, List<ClockSample>> bySite = new HashMap<>();
    for (News news = untold.poll(); news != null; news = untold.poll()) {
      bySite.computeIfAbsent(news.site, unused -> new ArrayList<>()).add(news.sample);
    }
    sql.updateEach(
        "insert into phone_clock_news (site, samples) values (?, ?)",
        bySite.entrySet(),
        each -> List.of(each.getKey(), Json.write(each.getValue())));
  }

  private void exchange() {
    tell();
    sql.update(
        "delete from phone_clock_news where time < now() - ? * interval '1 second'",
        KEPT_FOR.toSeconds());
    for (Told told :
        sql.query(
            "select * from phone_clock_news where time > least(?, now()) order by time",
            row ->
                new Told(
                    row.getString("site"),
                    Sql.instant(row, "time"),
                    List.of(Json.read(row.getString("samples"), ClockSample[].class))),
            heardUpTo.minus(OVERLAP))) {
      told.samples.forEach(of(told.site)::learn);
      heardUpTo = told.time;
    }
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    if (peers.exist()) {
      worker = Worker.start("Phone clocks", EXCHANGE_EVERY, this::exchange);
    }
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
