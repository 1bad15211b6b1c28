package dev.forktrail.app.fleet;

import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.SmallSite;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Writes tracks and pallet steps straight into a site's past. */
record History(SmallSite site, Instant start) {
  /** It starts at midnight UTC, some days back. */
  static History on(SmallSite site) {
    return new History(site, Instant.now().truncatedTo(ChronoUnit.DAYS).minus(Duration.ofDays(4)));
  }

  /** Replaces a stretch of the track with a drive east along y = 2, from x = 0. */
  void drive(String forklift, int fromS, int toS, double speedMps) {
    query(
        """
        delete from track_point where site = '%1$s' and forklift = '%2$s' and time between '%3$s' and '%4$s';
        insert into track_point select '%1$s', '%2$s', t, %5$s * extract(epoch from t - '%3$s'), 2, 0.5, 0, %5$s, 'GOOD'
        from generate_series(timestamptz '%3$s', '%4$s', '0.5 s') t"""
            .formatted(site.id(), forklift, at(fromS), at(toS), speedMps));
  }

  void carry(String forklift, int fromS, int toS) {
    query(
        """
        insert into pallet_step (site, sscc, since_s, evidence, id, time, recorded, cause, status_before, status, forklift)
        values ('%1$s', '%2$s', 0, '', %6$d, '%4$s', now(), 'LOADED', 'STORED', 'CARRIED', '%3$s'),
          ('%1$s', '%2$s', 0, '', %6$d + 1, '%5$s', now(), 'UNLOADED', 'CARRIED', 'STORED', null)"""
            .formatted(
                site.id(),
                SmallSite.SSCC,
                forklift,
                at(fromS),
                at(toS),
                start.getEpochSecond() + fromS));
  }

  Instant at(int seconds) {
    return start.plusSeconds(seconds);
  }

  void awaitCounted() {
    awaitNone("activity_due", "true");
  }

  void awaitNone(String table, String condition) {
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(250))
        .until(() -> count(table, condition) == 0);
  }

  int count(String table, String condition) {
    return Integer.parseInt(
        query(
                "select count(*) from %s where site = '%s' and %s"
                    .formatted(table, site.id(), condition))
            .get(0));
  }

  List<String> query(String sql) {
    return site.server().database().query(sql);
  }
}
