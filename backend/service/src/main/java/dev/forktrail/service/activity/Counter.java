package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Counts a forklift's quarter hour from its saved track and the steps of its pallets. */
@Singleton
class Counter {
  /** The trigger that notes due quarter hours has the same margin. */
  static final Duration MARGIN = Duration.ofSeconds(30);

  /**
   * A pallet rides from a step that names the forklift until its own next step. Of the steps before
   * the quarter hour, only the last few can still hold.
   */
  private static final String RIDES =
      """
      select extract(epoch from time)::float8, coalesce((
          select extract(epoch from time)::float8 from pallet_step
          where site = step.site and sscc = step.sscc and id > step.id order by id limit 1), 'infinity')
      from (
        select site, sscc, id, time from pallet_step where site = ? and forklift = ? and time >= ? and time < ?
        union all (
          select site, sscc, id, time from pallet_step where site = ? and forklift = ? and time < ?
          order by time desc limit 8)) as step""";

  private record Ride(double fromS, double toS) {}

  private final Sql sql;

  Counter(Sql sql) {
    this.sql = sql;
  }

  Count count(String site, String forklift, Instant start) {
    Instant end = start.plus(Activity.BUCKET);
    List<Motion.Fix> track =
        sql.query(
            """
        select date_part('epoch', time), x, y, accuracy_m from track_point
        where site = ? and forklift = ? and time >= ? and time < ? and state <> 'LOST' order by time""",
            row ->
                new Motion.Fix(
                    row.getDouble(1), new Point(row.getFloat(2), row.getFloat(3)), row.getFloat(4)),
            site,
            forklift,
            start.minus(MARGIN),
            end.plus(MARGIN));
    List<Ride> rides =
        sql.query(
            RIDES,
            row -> new Ride(row.getDouble(1), row.getDouble(2)),
            site,
            forklift,
            start,
            end,
            site,
            forklift,
            start);
    return Count.of(
        track,
        timeS -> rides.stream().anyMatch(ride -> ride.fromS <= timeS && timeS < ride.toS),
        Times.seconds(start),
        Times.seconds(end));
  }
}
