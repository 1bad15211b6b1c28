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
  private final Sql sql;
  private final Sites sites;

  Forklifts(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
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
    return sql.query(
        "select * from track_point where site = ? and forklift = ? and time >= ? and time < ? order by time limit ?",
        Forklifts::position,
        site,
        forklift,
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
