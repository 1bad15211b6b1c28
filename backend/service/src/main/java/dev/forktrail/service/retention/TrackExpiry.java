package dev.forktrail.service.retention;

import dev.forktrail.service.activity.TrackHorizon;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Deletes old tracks, and whatever else says where a named forklift was. */
@Singleton
class TrackExpiry {
  private static final String POINTS =
      """
      delete from %1$s where ctid = any (array(
        select old.ctid from known, lateral (
          select ctid from %1$s where site = known.site and forklift = known.forklift and time < ?
          order by time offset 0) as old
        limit ?))""";
  private static final String DELETE =
      "delete from %1$s where ctid = any (array(select ctid from %1$s where site = ? and %2$s < ? limit ?))";
  private static final String UNNAME =
      "update %1$s set %2$s where ctid = any (array(select ctid from %1$s where site = ? and forklift is not null and time < ? limit ?))";
  private static final String CONDUCT_EVENTS =
      """
      delete from event where ctid = any (array(
        select ctid from event where site = ? and type in ('near_miss.detected', 'incident.detected') and time < ?
          and id < (select max(id) from event newest where newest.site = event.site)
        limit ?))""";
  private static final List<String> PERSONAL =
      List.of(
          pointsIn("track_point_rest"),
          UNNAME.formatted("near_miss", "forklift = null, other_forklift = null"),
          UNNAME.formatted("incident", "forklift = null"),
          CONDUCT_EVENTS,
          DELETE.formatted("survey_mark", "time"),
          DELETE.formatted("forklift_route", "start"),
          DELETE.formatted("forklift_activity", "minutes in (15, 1440) and start"));

  private final Sql sql;
  private final TrackHorizon horizon;
  private final Partitions partitions;

  TrackExpiry(Sql sql, TrackHorizon horizon, Partitions partitions) {
    this.sql = sql;
    this.horizon = horizon;
    this.partitions = partitions;
  }

  private static String pointsIn(String table) {
    return Forklifts.withKnownIn(table) + POINTS.formatted(table);
  }

  /** Moves the horizon, and deletes single rows behind it. Returns whether more may be to come. */
  boolean deleteSome(String site, int trackDays) {
    long limitS = Instant.now().minus(Duration.ofDays(trackDays)).getEpochSecond();
    Instant wanted = Instant.ofEpochSecond(TrackPartitions.startS(limitS, trackDays));
    Instant keptFrom = horizon.advance(site, wanted);
    boolean more = keptFrom.isBefore(wanted);
    for (String delete : PERSONAL) {
      more |= sql.update(delete, site, keptFrom, Retention.BATCH_ROWS) == Retention.BATCH_ROWS;
    }
    // One lies across the horizon only after a change of the settings.
    for (Partition across : partitions.of(Partition.TRACKS, site)) {
      if (across.low() < keptFrom.getEpochSecond() && across.high() > keptFrom.getEpochSecond()) {
        more |=
            sql.update(pointsIn(across.table()), site, keptFrom, Retention.BATCH_ROWS)
                == Retention.BATCH_ROWS;
      }
    }
    return more;
  }

  /** Drops the oldest partition if it is behind the horizon, and returns whether it was. */
  boolean dropOne(String site) {
    long keptFromS = horizon.clamp(site, Instant.EPOCH).getEpochSecond();
    for (Partition partition : partitions.of(Partition.TRACKS, site)) {
      if (partition.high() <= keptFromS) {
        partitions.drop(partition);
        return true;
      }
    }
    return false;
  }
}
