package dev.forktrail.service.safety;

import dev.forktrail.service.activity.Traffic;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts near misses in the database, so that a long period loads no single one. */
@Singleton
class Counts {
  private static final String IN_PERIOD = " where site = ? and time >= ? and time < ?";

  private final Sql sql;

  Counts(Sql sql) {
    this.sql = sql;
  }

  Map<Square, Tally> bySquare(String site, Instant from, Instant to) {
    return standing(
        "floor(x / %s), floor(y / %<s) from near_miss".formatted(Traffic.CELL_M),
        "3, 4",
        row -> new Square(row.getInt(3), row.getInt(4)),
        site,
        from,
        to);
  }

  Map<Instant, Tally> byQuarterHour(String site, Instant from, Instant to) {
    return standing(
        "date_bin('15 minutes', time, timestamptz 'epoch') as start from near_miss",
        "3",
        row -> Sql.instant(row, "start"),
        site,
        from,
        to);
  }

  /** An encounter counts for both of its forklifts. */
  Map<String, Tally> byForklift(String site, Instant from, Instant to) {
    return standing(
        "party from near_miss, unnest(array_remove(array[forklift, other_forklift], null)) party",
        "3",
        row -> row.getString(3),
        site,
        from,
        to);
  }

  long withVerdict(String site, Instant from, Instant to, Verdict verdict) {
    String query = "select count(*) from near_miss" + IN_PERIOD + " and verdict = ?";
    return sql.query(query, row -> row.getLong(1), site, from, to, verdict.name()).get(0);
  }

  private <K> Map<K, Tally> standing(
      String keysFrom, String groups, Sql.RowReader<K> key, Object... period) {
    String query =
        "select %s, %s%s and verdict <> 'DISMISSED' group by %s"
            .formatted(Tally.COUNTS, keysFrom, IN_PERIOD, groups);
    return sql.query(query, row -> Map.entry(key.read(row), Tally.counted(row)), period).stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Tally::plus, HashMap::new));
  }
}
