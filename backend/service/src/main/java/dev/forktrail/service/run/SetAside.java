package dev.forktrail.service.run;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.storage.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

/** Saves and reports the rulings on entries that failed. The entries stay in the journal. */
@Singleton
class SetAside {
  /**
   * One such entry.
   *
   * @param entry what it was
   * @param reason how it failed
   * @param outcome what the site goes without
   * @param observations the indexes, from 0, of those that were taken out of a batch
   */
  public record View(
      String position,
      Instant time,
      String entry,
      String reason,
      String outcome,
      List<Integer> observations) {}

  private static final int LONGEST_REASON = 500;

  private final Sql sql;
  private final MeterRegistry metrics;

  SetAside(Sql sql, MeterRegistry metrics) {
    this.sql = sql;
    this.metrics = metrics;
  }

  void add(String site, Journal.Stored stored, Ruling ruling, Throwable failure) {
    String entry = describe(stored.entry());
    String reason = failure.toString().replace('\0', ' ');
    sql.update(
        """
        insert into set_aside (site, position, entry, reason, ruling) values (?, ?, ?, ?, ?)
        on conflict (site, position) do update
        set reason = excluded.reason, ruling = excluded.ruling, end_position = null""",
        site,
        stored.position(),
        entry,
        reason.substring(0, Math.min(reason.length(), LONGEST_REASON)),
        Json.write(ruling));
    metrics.counter("forktrail.entries.set.aside", "site", site).increment();
    Log.errorf(failure, "Site %s failed on %s, and goes on. %s", site, entry, ruling.evidence());
  }

  void end(String site, Ruling ruling) {
    sql.update(
        "update set_aside set end_position = ? where site = ? and position = ?",
        ruling.endPosition(),
        site,
        ruling.position());
  }

  boolean holds(String site, long position) {
    return !sql.query(
            "select from set_aside where site = ? and position = ?", row -> true, site, position)
        .isEmpty();
  }

  /** Those that bear on the entries after a position. */
  List<Ruling> rulingsAfter(String site, long position) {
    return sql.query(
        "select * from set_aside where site = ? and (end_position is null or end_position > ?) order by position",
        Ruling::read,
        site,
        position);
  }

  List<View> list(String site, long beforePosition, int limit) {
    return sql.query(
        "select * from set_aside where site = ? and position < ? order by position desc limit ?",
        row -> {
          Ruling ruling = Ruling.read(row);
          return new View(
              row.getString("position"),
              Sql.instant(row, "time"),
              row.getString("entry"),
              row.getString("reason"),
              ruling.evidence(),
              ruling.omission().observations());
        },
        site,
        beforePosition,
        limit);
  }

  private static String describe(JournalEntry entry) {
    return entry instanceof ObservationBatch batch
        ? "%d observations of %s %s"
            .formatted(
                batch.observations().size(),
                batch.source().kind().name().toLowerCase(Locale.ROOT),
                batch.source().id())
        : entry.getClass().getSimpleName();
  }
}
