package dev.forktrail.service.retention;

import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** Copies the {@link Outline} of each track from a partition to its draft. */
@Singleton
class ThinCopy {
  /** Every point stays this near to a safety record, or to the end that a recount reads across. */
  private static final int MARGIN_S = 30;

  private static final String SAFETY_RECORDS =
      """
      select date_part('epoch', start_time), date_part('epoch', end_time), forklift, other_forklift from near_miss
      where site = ? and time between ?::timestamptz - interval '1 hour' and ?::timestamptz + interval '1 hour'
      union all
      select date_part('epoch', time), date_part('epoch', time), forklift, forklift from incident
      where site = ? and time between ?::timestamptz - interval '1 hour' and ?::timestamptz + interval '1 hour'""";

  private static final String OF_STRETCH =
      " where site = ? and forklift = ? and time >= ? and time < ?";

  private record Scene(double fromS, double toS, List<String> forklifts) {
    boolean isNear(double timeS) {
      return timeS >= fromS - MARGIN_S && timeS <= toS + MARGIN_S;
    }
  }

  private final Sql sql;

  ThinCopy(Sql sql) {
    this.sql = sql;
  }

  /** Replaces what the draft has of this stretch. */
  void copy(String site, Partition whole, Partition draft, Instant from, Instant to) {
    List<Scene> scenes =
        sql.query(
            SAFETY_RECORDS,
            row ->
                new Scene(
                    row.getDouble(1),
                    row.getDouble(2),
                    Arrays.asList(row.getString(3), row.getString(4))),
            site,
            from,
            to,
            site,
            from,
            to);
    String known = Forklifts.withKnownIn(whole.table()) + "select forklift from known";
    for (String forklift : sql.query(known, row -> row.getString(1), site)) {
      List<Scene> own =
          scenes.stream().filter(scene -> scene.forklifts.contains(forklift)).toList();
      List<Outline.Fix> kept =
          Outline.of(
              sql.query(
                  "select date_part('epoch', time), x, y, heading_rad, state from "
                      + whole.table()
                      + OF_STRETCH
                      + " order by time",
                  row ->
                      new Outline.Fix(
                          row.getDouble(1),
                          row.getFloat(2),
                          row.getFloat(3),
                          row.getFloat(4),
                          row.getString(5)),
                  site,
                  forklift,
                  from,
                  to),
              timeS ->
                  timeS >= whole.high() - MARGIN_S
                      || own.stream().anyMatch(scene -> scene.isNear(timeS)));
      sql.update("delete from " + draft.table() + OF_STRETCH, site, forklift, from, to);
      sql.update(
          """
          insert into %s select * from %s where site = ? and forklift = ? and time = any (array(
            select timestamptz 'epoch' + unnest(?::int8[]) * interval '1 microsecond'))"""
              .formatted(draft.table(), whole.table()),
          site,
          forklift,
          kept.stream().mapToLong(fix -> Times.micros(fix.timeS())).toArray());
    }
  }
}
