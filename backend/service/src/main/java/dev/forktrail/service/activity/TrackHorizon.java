package dev.forktrail.service.activity;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;

/**
 * The time before which a site's tracks are gone. What was counted of them is never counted again.
 */
@Singleton
public class TrackHorizon {
  private final Sql sql;

  TrackHorizon(Sql sql) {
    this.sql = sql;
  }

  /** The time itself, or the horizon if that is later. */
  public Instant clamp(String site, Instant time) {
    return sql.query(
            "select greatest(?, max(kept_from)) as time from track_horizon where site = ?",
            row -> Sql.instant(row, "time"),
            time,
            site)
        .get(0);
  }

  /**
   * Moves towards a time, but not past tracks that are still to be counted. Returns where it is.
   */
  public Instant advance(String site, Instant wanted) {
    return sql.query(
            """
            insert into track_horizon as horizon
            select ?, least(?, min(start)) from activity_due where site = ?
            on conflict (site) do update set kept_from = greatest(horizon.kept_from, excluded.kept_from)
            returning kept_from""",
            row -> Sql.instant(row, "kept_from"),
            site,
            Activity.bucketOf(wanted),
            site)
        .get(0);
  }
}
