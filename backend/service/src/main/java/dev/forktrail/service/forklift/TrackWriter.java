package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Saves live positions and tracks in a few statements, however many there are. Smoothing mostly
 * moves points that exist, and doing that in place leaves no work for the index or for vacuum.
 */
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

  private static final String REPLACE =
      """
      do update set x = excluded.x, y = excluded.y, accuracy_m = excluded.accuracy_m,
        heading_rad = excluded.heading_rad, speed_mps = excluded.speed_mps, state = excluded.state""";

  private record Key(String forklift, long timeUs) {}

  private final Sql sql;

  TrackWriter(Sql sql) {
    this.sql = sql;
  }

  public void save(String site, List<Event> events) {
    var changes = new TrackChanges(events, moveLive(site, TrackChanges.latestOf(events)));
    if (!changes.cleared.isEmpty()) {
      deleteUnreplaced(site, changes);
    }
    Map<Boolean, List<ForkliftPosition>> byReplacing =
        changes.added().stream()
            .collect(
                Collectors.partitioningBy(
                    point -> changes.clears(point.forklift(), TrackChanges.timeUs(point))));
    byReplacing.forEach(
        (replacing, points) -> insert(site, points, replacing ? REPLACE : "do nothing"));
  }

  private void insert(String site, List<ForkliftPosition> points, String onConflict) {
    if (!points.isEmpty()) {
      sql.update(
          GIVEN_ROWS
              + "insert into track_point select * from given on conflict (site, forklift, time) "
              + onConflict,
          rows(site, points));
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

  /**
   * "offset 0" keeps the planner to one index look-up per span, whatever its statistics say. The
   * outer bounds let it pass over the other partitions.
   */
  private void deleteUnreplaced(String site, TrackChanges changes) {
    List<TrackHistory> spans = changes.cleared;
    long[] fromUs = spans.stream().mapToLong(span -> Times.micros(span.startS())).toArray();
    long[] toUs = spans.stream().mapToLong(TrackChanges::timeUs).toArray();
    List<Key> saved =
        sql.query(
            """
            select id, time from unnest(?::text[], ?::int8[], ?::int8[]) as span (id, from_us, to_us), lateral (
              select time from track_point where site = ? and forklift = span.id and time between ? and ?
                and time between timestamptz 'epoch' + from_us * interval '1 microsecond'
                  and timestamptz 'epoch' + to_us * interval '1 microsecond'
              offset 0) as old""",
            row -> new Key(row.getString(1), micros(Sql.instant(row, "time"))),
            spans.stream().map(TrackHistory::forklift).toArray(String[]::new),
            fromUs,
            toUs,
            site,
            instant(Arrays.stream(fromUs).min().orElseThrow()),
            instant(Arrays.stream(toUs).max().orElseThrow()));
    sql.updateEach(
        "delete from track_point where site = ? and forklift = ? and time = ?",
        saved.stream().filter(key -> !changes.adds(key.forklift, key.timeUs)).toList(),
        key -> Arrays.asList(site, key.forklift, instant(key.timeUs)));
  }

  private static Instant instant(long timeUs) {
    return Instant.EPOCH.plus(timeUs, ChronoUnit.MICROS);
  }

  private static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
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
