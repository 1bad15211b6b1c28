package dev.forktrail.service.activity;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Distance and time, of the quarter hours that a period touches; its end is exclusive. */
@Singleton
public class Activity {
  /** Shifts and the offsets of all time zones are multiples of it. */
  public static final Duration BUCKET = Duration.ofMinutes(15);

  /** The whole fleet in one quarter hour. */
  public record Bucket(Instant start, Usage usage) {}

  /** One forklift in a whole period. */
  public record OfForklift(String forklift, Usage usage) {}

  private final Sql sql;
  private final TrackHorizon horizon;

  Activity(Sql sql, TrackHorizon horizon) {
    this.sql = sql;
    this.horizon = horizon;
  }

  /** The start of the quarter hour that holds the time. */
  public static Instant bucketOf(Instant time) {
    return Instant.ofEpochSecond(
        time.getEpochSecond() - Math.floorMod(time.getEpochSecond(), BUCKET.toSeconds()));
  }

  public Usage total(String site, Instant from, Instant to) {
    return sql.query(
            "select " + Usage.SUMS + " from fleet_activity" + Cover.WHERE,
            Usage::read,
            Cover.values(site, from, to))
        .get(0);
  }

  /** Oldest first. A quarter hour without tracks is left out. */
  public List<Bucket> byBucket(String site, Instant from, Instant to) {
    return byBucket(site, from, to, Integer.MAX_VALUE);
  }

  List<Bucket> byBucket(String site, Instant from, Instant to, int limit) {
    return sql.query(
        "select "
            + Usage.SUMS
            + ", start from fleet_activity where site = ? and minutes = 15 and start >= ? and start < ? group by start order by start limit ?",
        row -> new Bucket(Sql.instant(row, "start"), Usage.read(row)),
        site,
        bucketOf(from),
        to,
        limit);
  }

  /** Set when tracks from that time on have been deleted, and with them the figures by forklift. */
  public Optional<Instant> deletedUntil(String site, Instant from) {
    return Optional.of(horizon.clamp(site, from)).filter(from::isBefore);
  }

  /** Personal data: ask {@code Privacy} first. It reaches back only as far as the tracks do. */
  public List<OfForklift> byForklift(String site, Instant from, Instant to) {
    return sql.query(
        "select "
            + Usage.SUMS
            + ", forklift from forklift_activity"
            + Cover.WHERE
            + " group by forklift order by forklift",
        row -> new OfForklift(row.getString("forklift"), Usage.read(row)),
        Cover.values(site, horizon.clamp(site, from), to));
  }
}
