package dev.forktrail.service.retention;

import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Keeps a partition ready ahead of each journal's head, sized for some hours at the site's pace.
 */
@Singleton
class JournalPartitions {
  /** A site that never gets this far needs no tables of its own. */
  private static final long FIRST_AT_POSITION = 10_000;

  private static final long FEWEST_ENTRIES = 100_000;
  private static final Duration SHORTEST_SPAN = Duration.ofHours(6);
  private static final int MOST_PER_SITE = 60;

  private static final String HEADS = "select site, position from journal_head where position >= ?";

  private static final String ENTRIES_PER_S =
      """
      select (? - position) / greatest(1, date_part('epoch', now() - appended_at)) from journal
      where site = ? and position >= ? order by position limit 1""";
  private static final long PACE_OVER_ENTRIES = 1_000_000;

  private record Head(String site, long position) {}

  private final Sql sql;
  private final Privacy privacy;
  private final Upkeep upkeep;
  private final Partitions partitions;

  JournalPartitions(Sql sql, Privacy privacy, Upkeep upkeep, Partitions partitions) {
    this.sql = sql;
    this.privacy = privacy;
    this.upkeep = upkeep;
    this.partitions = partitions;
  }

  /** The time that one partition should hold. */
  static Duration span(int journalDays) {
    Duration share = Duration.ofDays(journalDays).dividedBy(MOST_PER_SITE);
    return share.compareTo(SHORTEST_SPAN) > 0 ? share : SHORTEST_SPAN;
  }

  void provide() {
    for (Head head :
        sql.query(HEADS, row -> new Head(row.getString(1), row.getLong(2)), FIRST_AT_POSITION)) {
      long entries = entriesPerSpan(head);
      upkeep.attempt(
          () -> {
            long covered =
                partitions.of(Partition.JOURNAL, head.site).stream()
                    .mapToLong(Partition::high)
                    .max()
                    .orElse(0);
            long low = Math.max(covered, head.position + 1);
            if (low < head.position + entries) {
              partitions.add(Partition.JOURNAL, head.site, low, low + entries);
            }
            return false;
          });
    }
  }

  /**
   * At most as many as there have been, so that a young site's burst does not count as its pace.
   */
  private long entriesPerSpan(Head head) {
    double perS =
        sql
            .query(
                ENTRIES_PER_S,
                row -> row.getDouble(1),
                head.position,
                head.site,
                head.position - PACE_OVER_ENTRIES)
            .stream()
            .findFirst()
            .orElse(0.0);
    long expected = Math.round(perS * span(privacy.settings(head.site).journalDays()).toSeconds());
    return Math.max(FEWEST_ENTRIES, Math.min(expected, head.position));
  }
}
