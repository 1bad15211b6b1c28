package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Saves live positions and tracks, with at most three statements however many there are. */
@Singleton
public class TrackWriter {
  private static final String GIVEN_ROWS =
      """
      with given as (
        select ?::text as site, forklift, timestamptz 'epoch' + time_us * interval '1 microsecond',
          x, y, accuracy, heading, speed, state
        from unnest(?::text[], ?::int8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::text[])
          as point (forklift, time_us, x, y, accuracy, heading, speed, state))
      """;

  private final Sql sql;

  TrackWriter(Sql sql) {
    this.sql = sql;
  }

  public void save(String site, List<Event> events) {
    var changes = new TrackChanges(events, moveLive(site, TrackChanges.latestOf(events)));
    if (!changes.cleared.isEmpty()) {
      clear(site, changes.cleared);
    }
    List<ForkliftPosition> added = changes.added();
    if (!added.isEmpty()) {
      sql.update(
          GIVEN_ROWS + "insert into track_point select * from given on conflict do nothing",
          rows(site, added));
    }
  }

  /** Returns the times that these forklifts' live positions had before. */
  private Map<String, Long> moveLive(String site, List<ForkliftPosition> latest) {
    if (latest.isEmpty()) {
      return Map.of();
    }
    return sql
        .query(
            GIVEN_ROWS
                + """
                , moved as (
                  insert into live_position as live select * from given
                  on conflict (site, forklift) do update
                  set time = excluded.time, x = excluded.x, y = excluded.y,
                    accuracy_m = excluded.accuracy_m, heading_rad = excluded.heading_rad,
                    speed_mps = excluded.speed_mps, state = excluded.state
                  where excluded.time >= live.time)
                select forklift, (extract(epoch from live.time) * 1000000)::int8
                from live_position as live join given using (site, forklift)""",
            row -> Map.entry(row.getString(1), row.getLong(2)),
            rows(site, latest))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** "offset 0" keeps the planner to one index look-up per span, whatever its statistics say. */
  private void clear(String site, List<TrackHistory> spans) {
    sql.update(
        """
        delete from track_point where ctid = any (array(
          select old.ctid from unnest(?::text[], ?::int8[], ?::int8[]) as span (id, from_us, to_us), lateral (
            select ctid from track_point where site = ? and forklift = span.id
              and time between timestamptz 'epoch' + from_us * interval '1 microsecond'
                and timestamptz 'epoch' + to_us * interval '1 microsecond'
            offset 0) as old))""",
        spans.stream().map(TrackHistory::forklift).toArray(String[]::new),
        spans.stream().mapToLong(span -> Times.micros(span.startS())).toArray(),
        spans.stream().mapToLong(TrackChanges::timeUs).toArray(),
        site);
  }

  private static Object[] rows(String site, List<ForkliftPosition> positions) {
    return new Object[] {
      site,
      positions.stream().map(ForkliftPosition::forklift).toArray(String[]::new),
      positions.stream().mapToLong(TrackChanges::timeUs).toArray(),
      column(positions, ForkliftPosition::x),
      column(positions, ForkliftPosition::y),
      column(positions, ForkliftPosition::accuracyM),
      column(positions, ForkliftPosition::headingRad),
      column(positions, ForkliftPosition::speedMps),
      positions.stream().map(position -> position.state().name()).toArray(String[]::new)
    };
  }

  /** Rounded, because PostgreSQL refuses a double that is too near zero for a real. */
  private static double[] column(
      List<ForkliftPosition> positions, ToDoubleFunction<ForkliftPosition> part) {
    return positions.stream()
        .mapToDouble(part)
        .map(value -> Math.rint(value * 1e6) / 1e6)
        .toArray();
  }
}
