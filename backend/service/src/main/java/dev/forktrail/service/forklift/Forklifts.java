package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** Finds the saved positions of forklifts. */
@Singleton
public class Forklifts {
  private static final String WITH_KNOWN =
      """
      with recursive known (site, forklift) as (
        (select site, forklift from %1$s where site = ? order by forklift limit 1)
        union all
        select next.* from known, lateral (
          select site, forklift from %1$s where site = known.site and forklift > known.forklift
          order by forklift limit 1) as next)
      """;

  private final Sql sql;
  private final Sites sites;

  Forklifts(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  /**
   * Starts a statement with {@code known}: the forklifts that have tracks at the site given first,
   * removed ones too. It hops through the index of track_point, or of one of its partitions.
   */
  public static String withKnownIn(String table) {
    return WITH_KNOWN.formatted(table);
  }

  /** The last known position of each forklift of the site's model that has one. */
  public List<ForkliftPosition> latestPositions(String site) {
    return latestPositions(
        site,
        sites.model(site).stream()
            .flatMap(model -> model.forklifts().stream())
            .map(Forklift::id)
            .toList());
  }

  List<ForkliftPosition> latestPositions(String site, List<String> forkliftIds) {
    return sql.query(
        "select * from live_position where site = ? and forklift = any (?::text[]) order by forklift",
        Forklifts::position,
        site,
        forkliftIds.toArray(String[]::new));
  }

  /** Positions in time order; {@code to} is exclusive. */
  public List<ForkliftPosition> track(
      String site, String forklift, Instant from, Instant to, int limit) {
    return tracks(site, List.of(forklift), from, to, limit);
  }

  /** The same for several forklifts, one after the other; the limit is for each. */
  public List<ForkliftPosition> tracks(
      String site, List<String> forkliftIds, Instant from, Instant to, int limit) {
    return sql.query(
        """
   select point.* from unnest(?::text[]) as wanted (id), lateral (
     select * from track_point where site = ? and forklift = wanted.id and time >= ? and time < ?
     order by time limit ?) as point
   order by forklift, time""",
        Forklifts::position,
        forkliftIds.toArray(String[]::new),
        site,
        from,
        to,
        limit);
  }

  private static ForkliftPosition position(ResultSet row) throws SQLException {
    return new ForkliftPosition(
        Times.seconds(Sql.instant(row, "time")),
        row.getString("forklift"),
        row.getDouble("x"),
        row.getDouble("y"),
        row.getDouble("accuracy_m"),
        row.getDouble("heading_rad"),
        row.getDouble("speed_mps"),
        TrackState.valueOf(row.getString("state")));
  }
}
