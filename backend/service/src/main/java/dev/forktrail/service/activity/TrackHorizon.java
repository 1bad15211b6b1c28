package dev.forktrail.service.activity;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;

/**
 * The times before which a site's tracks are gone, or thinned. What was counted of them is never
 * counted again.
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

  /** Whether the tracks from a time on are neither deleted nor thinned. */
  boolean isWholeFrom(String site, Instant time) {
    return sql.query(
            "select from track_horizon where site = ? and greatest(kept_from, whole_from) > ?",
            row -> true,
            site,
            time)
        .isEmpty();
  }

  /** Notes that the tracks before a time are thinned, unless some are still to be counted. */
  public boolean markThinned(String site, Instant until) {
    return sql.update(
            """
            update track_horizon set whole_from = greatest(whole_from, ?) where site = ?
              and not exists (select from activity_due where site = track_horizon.site and start < ?)""",
            until,
            site,
            until)
        == 1;
  }

  /**
   * Moves towards a time in whole UTC days, but not past tracks that are still to be counted.
   * Returns where it is.
   */
  public Instant advance(String site, Instant wanted) {
    return sql.query(
            """
            insert into track_horizon as horizon
            select ?, date_trunc('day', least(?, min(start)), 'UTC') from activity_due where site = ?
            on conflict (site) do update set kept_from = greatest(horizon.kept_from, excluded.kept_from)
            returning kept_from""",
            row -> Sql.instant(row, "kept_from"),
            site,
            wanted,
            site)
        .get(0);
  }
}
