package dev.forktrail.service.activity;

import dev.forktrail.service.run.Runners;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works off the quarter hours that are due at this server's sites, in the background. */
@Singleton
class Recounts {
  private static final Duration STEP_EVERY = Duration.ofSeconds(1);
  private static final Duration SHORTEST_REST = Duration.ofSeconds(10);

  /**
   * The running quarter hour is always due again, so it may take one part in this many of a core.
   */
  private static final int REST_PER_WORK = 50;

  /**
   * Skips what an open transaction has locked, as its change could not be read yet, and a site that
   * its former owner is still counting.
   */
  private static final String TAKE =
      """
      with free as (
        delete from activity_due where ctid = any (array(
          select ctid from activity_due where not taken and start <= ? and site <> all (?::text[])
          and pg_try_advisory_xact_lock(?, hashtext(site)) for update skip locked))
        returning site, start, forklift)
      insert into activity_due select *, true from free on conflict do nothing""";

  private static final String NEXT =
      """
      select site, start, (array_agg(forklift))[1:25] as forklifts from activity_due where taken and site <> all (?::text[]) group by site, start order by start desc limit 20""";

  private record Due(String site, Instant start, List<String> forklifts) {}

  private final Sql sql;
  private final RollUps rollUps;
  private final Runners runners;
  private @Nullable Worker worker;
  private volatile boolean stopping;
  private long restedNs = System.nanoTime();

  Recounts(Sql sql, RollUps rollUps, Runners runners) {
    this.runners = runners;
    this.sql = sql;
    this.rollUps = rollUps;
  }

  private void step() {
    Instant now = Instant.now();
    takeAndCount(now.minus(Activity.BUCKET).minus(Counter.MARGIN.multipliedBy(2)));
    long startNs = System.nanoTime();
    if (startNs - restedNs >= 0) {
      takeAndCount(now);
      long workNs = System.nanoTime() - startNs;
      restedNs =
          startNs
              + Math.min(
                  Activity.BUCKET.toNanos(),
                  Math.max(SHORTEST_REST.toNanos(), REST_PER_WORK * workNs));
    }
  }

  private void takeAndCount(Instant latestStart) {
    sql.update(TAKE, latestStart, elsewhere(), RollUps.LOCK_CLASS);
    List<Due> next;
    do {
      next =
          sql.query(
              NEXT,
              row ->
                  new Due(
                      row.getString("site"),
                      Sql.instant(row, "start"),
                      Sql.texts(row, "forklifts")),
              (Object) elsewhere());
      for (Due due : next) {
        if (stopping) {
          return;
        }
        rollUps.recount(due.site, due.start, due.forklifts);
      }
    } while (!next.isEmpty());
  }

  private String[] elsewhere() {
    return runners.elsewhere().toArray(String[]::new);
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Activity", STEP_EVERY, this::step);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    stopping = true;
    if (worker != null) {
      worker.close();
    }
  }
}
