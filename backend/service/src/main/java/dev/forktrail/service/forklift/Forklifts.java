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
import java.util.function.ToDoubleFunction;

/** Saves and finds the positions of forklifts. */
@Singleton
public class Forklifts {
  private final Sql sql;
  private final Sites sites;

  Forklifts(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  public void saveTrack(String site, List<ForkliftPosition> positions) {
    if (positions.isEmpty()) {
      return;
    }
    sql.update(
        """
        insert into track_point
        select ?, forklift, to_timestamp(time_s), x, y, accuracy, heading, speed
        from unnest(?::text[], ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[])
          as point (forklift, time_s, x, y, accuracy, heading, speed)
        on conflict do nothing""",
        site,
        positions.stream().map(ForkliftPosition::forklift).toArray(String[]::new),
        column(positions, ForkliftPosition::timeS),
        column(positions, ForkliftPosition::x),
        column(positions, ForkliftPosition::y),
        column(positions, ForkliftPosition::accuracyM),
        column(positions, ForkliftPosition::headingRad),
        column(positions, ForkliftPosition::speedMps));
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
        """
        select latest.* from unnest(?::text[]) as wanted (id), lateral (
          select * from track_point where site = ? and forklift = wanted.id
          order by time desc limit 1) as latest""",
        Forklifts::position,
        forkliftIds.toArray(String[]::new),
        site);
  }

  /** Positions in time order; {@code to} is exclusive. */
  public List<ForkliftPosition> track(
      String site, String forklift, Instant from, Instant to, int limit) {
    return sql.query(
        "select * from track_point where site = ? and forklift = ? and time >= ? and time < ? order by time limit ?",
        Forklifts::position,
        site,
        forklift,
        from,
        to,
        limit);
  }

  /** Rounded, because PostgreSQL refuses a double that is too near zero for a real. */
  private static double[] column(
      List<ForkliftPosition> positions, ToDoubleFunction<ForkliftPosition> part) {
    return positions.stream()
        .mapToDouble(part)
        .map(value -> Math.rint(value * 1e6) / 1e6)
        .toArray();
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
        TrackState.GOOD);
  }
}
