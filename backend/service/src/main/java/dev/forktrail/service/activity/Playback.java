package dev.forktrail.service.activity;

import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/**
 * What a replay needs of the past besides the tracks: who drove, from when, and in which layout.
 */
@Singleton
public class Playback {
  /** A version of the site model, by its position in the journal. */
  public record Layout(Instant from, long position) {}

  /** A forklift, and its first position in a period. */
  public record Appearance(String forklift, Instant first) {}

  private final Sql sql;

  Playback(Sql sql) {
    this.sql = sql;
  }

  /**
   * Those in force in the period, oldest first. The first version also stands for the time before
   * it.
   */
  public List<Layout> layouts(String site, Instant from, Instant to) {
    List<Layout> all =
        sql.query(
            "select valid_from, position from site_version where site = ? order by position",
            row -> new Layout(Sql.instant(row, "valid_from"), row.getLong("position")),
            site);
    long begun = all.stream().takeWhile(layout -> !layout.from.isAfter(from)).count();
    long ended = all.stream().takeWhile(layout -> layout.from.isBefore(to)).count();
    return all.stream().limit(Math.max(1, ended)).skip(Math.max(0, begun - 1)).toList();
  }

  /** The forklifts with a track in the period, removed ones too. */
  public List<Appearance> appearances(String site, Instant from, Instant to) {
    return sql.query(
        Forklifts.withKnownIn("track_point")
            + """
        select forklift, time from known, lateral (
          select time from track_point where site = known.site and forklift = known.forklift
            and time >= ? and time < ? order by time limit 1) as first""",
        row -> new Appearance(row.getString("forklift"), Sql.instant(row, "time")),
        site,
        from,
        to);
  }
}
