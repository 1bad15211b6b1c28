package dev.forktrail.service.retention;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/** Shortens a journal from its oldest end, so that what is left has no hole. */
@Singleton
class JournalExpiry {
  /** Rows are deleted singly only when their partition is this many spans late in going. */
  private static final int SPANS_OF_PATIENCE = 4;

  /** A restart reads on from the snapshot or the saved position; without both, from the start. */
  private static final String LAST_SPENT_POSITION =
      """
      select coalesce(min(least(snapshot.position, saved.position)), 0)
      from engine_snapshot snapshot join engine_progress saved using (site) where site = ?""";

  private static final String DELETE_OLDEST =
      """
      delete from journal where site = ? and position <= (
        select max(position) from (
          select position, max(appended_at) over (order by position) as latest from (
            select position, appended_at from journal where site = ? and position <= ?
            order by position limit ?) as oldest) as run
        where latest < ?)""";

  private final Sql sql;
  private final Partitions partitions;

  JournalExpiry(Sql sql, Partitions partitions) {
    this.sql = sql;
    this.partitions = partitions;
  }

  /** Returns whether more may be to come. */
  boolean deleteSome(String site, int journalDays) {
    Instant keptFrom = Instant.now().minus(Duration.ofDays(journalDays));
    long spent = sql.query(LAST_SPENT_POSITION, row -> row.getLong(1), site).get(0);
    Partition oldest = partitions.of(Partition.JOURNAL, site).stream().findFirst().orElse(null);
    if (oldest == null || oldest.high() - 1 > spent || endsAfter(oldest, keptFrom)) {
      Duration patience = JournalPartitions.span(journalDays).multipliedBy(SPANS_OF_PATIENCE);
      return sql.update(
              DELETE_OLDEST, site, site, spent, Retention.BATCH_ROWS, keptFrom.minus(patience))
          == Retention.BATCH_ROWS;
    }
    // Whatever precedes it goes first, even if a wrong clock made it look young.
    int deleted =
        sql.update(
            """
            delete from journal_rest where ctid = any (array(
              select ctid from journal_rest where site = ? and position < ? order by position limit ?))""",
            site,
            oldest.low(),
            Retention.BATCH_ROWS);
    if (deleted == 0) {
      partitions.drop(oldest);
    }
    return true;
  }

  private boolean endsAfter(Partition partition, Instant time) {
    return sql.query(
            "select appended_at >= ? from "
                + partition.table()
                + " order by site desc, position desc limit 1",
            row -> row.getBoolean(1),
            time)
        .contains(true);
  }
}
