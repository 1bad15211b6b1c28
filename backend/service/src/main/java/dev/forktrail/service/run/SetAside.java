package dev.forktrail.service.run;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.storage.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Remembers and reports the entries that made an engine fail. They stay in the journal. */
@Singleton
class SetAside {
  /** One such entry; {@code entry} says what it was, and {@code reason} how the engine failed. */
  public record View(String position, Instant time, String entry, String reason) {}

  private static final int LONGEST_REASON = 500;

  private final Sql sql;
  private final MeterRegistry metrics;

  SetAside(Sql sql, MeterRegistry metrics) {
    this.sql = sql;
    this.metrics = metrics;
  }

  void add(String site, EntryFailure failure) {
    String entry = describe(failure.stored.entry());
    String reason = String.valueOf(failure.getMessage()).replace('\0', ' ');
    sql.update(
        "insert into set_aside (site, position, entry, reason) values (?, ?, ?, ?) on conflict do nothing",
        site,
        failure.stored.position(),
        entry,
        reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    metrics.counter("forktrail.entries.set.aside", "site", site).increment();
    Log.errorf(
        failure.getCause(),
        "Site %s goes on without journal entry %d (%s), on which its engine failed",
        site,
        failure.stored.position(),
        entry);
  }

  Set<Long> positionsAfter(String site, long position) {
    return Set.copyOf(
        sql.query(
            "select position from set_aside where site = ? and position > ?",
            row -> row.getLong(1),
            site,
            position));
  }

  List<View> list(String site, long beforePosition, int limit) {
    return sql.query(
        "select * from set_aside where site = ? and position < ? order by position desc limit ?",
        row ->
            new View(
                row.getString("position"),
                Sql.instant(row, "time"),
                row.getString("entry"),
                row.getString("reason")),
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
