package dev.forktrail.service.privacy;

import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.activity.TrackHorizon;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Deletes what has outlived a site's retention, a small batch at a time. */
@Singleton
class Retention {
  private static final Duration STEP_EVERY = Duration.ofMillis(250);
  private static final Duration REST = Duration.ofMinutes(1);
  private static final int BATCH_ROWS = 5_000;

  private static final String TRACKS =
      Forklifts.WITH_KNOWN
          + """
      delete from track_point where ctid = any (array(
        select old.ctid from known, lateral (
          select ctid from track_point where site = known.site and forklift = known.forklift and time < ?
          order by time offset 0) as old
        limit ?))""";

  private static final String ROLL_UP =
      "delete from %1$s where ctid = any (array(select ctid from %1$s where site = ? %2$s and start < ? limit ?))";

  private static final String UNNAME =
      "update %1$s set %2$s where ctid = any (array(select ctid from %1$s where site = ? and forklift is not null and time < ? limit ?))";
  private static final String CONDUCT_EVENTS =
      """
      delete from event where ctid = any (array(
        select ctid from event where site = ? and type in ('near_miss.detected', 'incident.detected') and time < ?
          and id < (select max(id) from event newest where newest.site = event.site)
        limit ?))""";
  private static final String JOURNAL =
      """
      delete from journal where ctid = any (array(
        select ctid from (select ctid, * from journal where site = ? order by position limit ?) as oldest
        where appended_at < ? and position <= ?))""";
  private static final List<String> PERSONAL =
      List.of(
          TRACKS,
          UNNAME.formatted("near_miss", "forklift = null, other_forklift = null"),
          UNNAME.formatted("incident", "forklift = null"),
          CONDUCT_EVENTS,
          ROLL_UP.formatted("forklift_route", ""),
          ROLL_UP.formatted("forklift_activity", "and minutes in (15, 1440)"));

  private final Sql sql;
  private final Sites sites;
  private final Privacy privacy;
  private final TrackHorizon horizon;
  private final Map<String, Long> restedNs = new HashMap<>();
  private @Nullable Worker worker;

  Retention(Sql sql, Sites sites, Privacy privacy, TrackHorizon horizon) {
    this.sql = sql;
    this.sites = sites;
    this.privacy = privacy;
    this.horizon = horizon;
  }

  private void step() {
    for (SiteSummary site : sites.list()) {
      long nowNs = System.nanoTime();
      if (privacy.takeChange(site.id()) || nowNs - restedNs.getOrDefault(site.id(), nowNs) >= 0) {
        restedNs.put(site.id(), deleteSome(site.id()) ? nowNs : nowNs + REST.toNanos());
      }
    }
  }

  /** Returns whether more is to come. */
  private boolean deleteSome(String site) {
    Instant wanted = Instant.now().minus(Duration.ofDays(privacy.settings(site).trackDays()));
    Instant keptFrom = horizon.advance(site, wanted);
    boolean more = keptFrom.isBefore(Activity.bucketOf(wanted));
    for (String delete : PERSONAL) {
      more |= sql.update(delete, site, keptFrom, BATCH_ROWS) == BATCH_ROWS;
    }
    return sql.update(JOURNAL, site, BATCH_ROWS, wanted, lastSpentPosition(site)) == BATCH_ROWS
        || more;
  }

  /**
   * A restart reads the journal from the snapshot or the saved position on; without both, all of
   * it.
   */
  private long lastSpentPosition(String site) {
    return sql.query(
            """
            select coalesce(min(least(snapshot.position, saved.position)), 0)
            from engine_snapshot snapshot join engine_progress saved using (site) where site = ?""",
            row -> row.getLong(1),
            site)
        .get(0);
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    worker = Worker.start("Retention", STEP_EVERY, this::step);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (worker != null) {
      worker.close();
    }
  }
}
