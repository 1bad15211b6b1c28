package dev.forktrail.service.retention;

import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Gives a partition to today and tomorrow at working sites, and to past days that got tracks. */
@Singleton
class TrackPartitions {
  private static final long DAY_S = 86_400;
  private static final int SPANS_PER_RETENTION = 45;

  /** Writers wait while rows move, so any more stay in the default partition until they expire. */
  private static final int MOST_MOVED_ROWS = 10_000;

  private static final String DAYS_WITHOUT =
      """
      select site, start from (
          select site, date_bin('1 day', time, 'epoch') as day from track_point_rest
          where time < now() + interval '1 day'
          union
          select site, date_bin('1 day', now() + ahead, 'epoch')
          from live_position, unnest('{0 h, 24 h}'::interval[]) as ahead
          where time > now() - interval '7 days') as wanted
        left join track_horizon using (site),
        lateral (select extract(epoch from day)::int8) as seconds (start)
      where day >= coalesce(kept_from, '-infinity') and not exists (
        select from table_partition part
        where parent = 'track_point' and part.site = wanted.site and low < start + 86400 and high > start)
      order by start desc limit 20""";

  private static final String ABOVE_THE_UNMOVED =
      """
      select floor(extract(epoch from time))::int8 + 1 from track_point_rest
      where site = ? and time >= ? and time < ? order by time desc offset ? limit 1""";

  private record Day(String site, long startS) {}

  private final Sql sql;
  private final Privacy privacy;
  private final Upkeep upkeep;
  private final Partitions partitions;

  TrackPartitions(Sql sql, Privacy privacy, Upkeep upkeep, Partitions partitions) {
    this.sql = sql;
    this.privacy = privacy;
    this.upkeep = upkeep;
    this.partitions = partitions;
  }

  /** The start of the partition for a time. It holds a UTC day, or several under long retention. */
  static long startS(long timeS, int trackDays) {
    return timeS - Math.floorMod(timeS, spanS(trackDays));
  }

  private static long spanS(int trackDays) {
    return Math.max(1, trackDays / SPANS_PER_RETENTION) * DAY_S;
  }

  void provide() {
    for (Day day : sql.query(DAYS_WITHOUT, row -> new Day(row.getString(1), row.getLong(2)))) {
      int trackDays = privacy.settings(day.site).trackDays();
      if (upkeep.attempt(() -> add(day, trackDays)) == Upkeep.Outcome.GAVE_WAY) {
        return;
      }
    }
  }

  private boolean add(Day day, int trackDays) {
    long lowS = startS(day.startS, trackDays);
    long highS = lowS + spanS(trackDays);
    for (Partition other : partitions.of(Partition.TRACKS, day.site)) {
      if (other.high() <= day.startS) {
        lowS = Math.max(lowS, other.high());
      } else if (other.low() >= day.startS + DAY_S) {
        highS = Math.min(highS, other.low());
      } else {
        return false;
      }
    }
    lowS =
        sql
            .query(
                ABOVE_THE_UNMOVED,
                row -> row.getLong(1),
                day.site,
                Instant.ofEpochSecond(lowS),
                Instant.ofEpochSecond(highS),
                MOST_MOVED_ROWS)
            .stream()
            .findFirst()
            .orElse(lowS);
    if (lowS < highS) {
      partitions.add(Partition.TRACKS, day.site, lowS, highS);
    }
    return false;
  }
}
