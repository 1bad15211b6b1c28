package dev.forktrail.service.cluster;

import dev.forktrail.service.journal.Outage;
import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;

/**
 * Where each site's journal starts in its partition. That spares a new site reading its neighbours'
 * past, and gives each site a retention of its own. A partition's records are deleted up to the
 * earliest start of its sites.
 */
final class JournalStarts {
  /** A restart reads on from the snapshot, which is never past the saved position. */
  private static final String MOVE_UP =
      """
      update journal_start start set position = least(?, snapshot.position)
      from engine_snapshot snapshot
      where start.site = ? and snapshot.site = start.site and start.position < least(?, snapshot.position)""";

  private final Admin admin;
  private final JournalTopic topic;
  private final Sql sql;

  JournalStarts(Admin admin, JournalTopic topic, Sql sql) {
    this.admin = admin;
    this.topic = topic;
    this.sql = sql;
  }

  /** A site that has none yet starts at the partition's end, so ask before its first entry. */
  long of(String site) {
    String select = "select position from journal_start where site = ?";
    List<Long> known = sql.query(select, row -> row.getLong(1), site);
    if (known.isEmpty()) {
      sql.update(
          "insert into journal_start values (?, ?) on conflict do nothing",
          site,
          topic.positionBefore(offset(site, OffsetSpec.latest())));
      known = sql.query(select, row -> row.getLong(1), site);
    }
    return known.get(0);
  }

  void dropBefore(String site, Instant keptFrom) {
    long endOffset = offset(site, OffsetSpec.latest());
    long firstKept = offset(site, OffsetSpec.forTimestamp(keptFrom.toEpochMilli()));
    long position = topic.positionBefore(firstKept < 0 ? endOffset : firstKept);
    sql.update(MOVE_UP, position, site, position);
    TopicPartition partition = topic.partitionOf(site);
    sql
        .query(
            "select site, position from journal_start",
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .stream()
        .filter(start -> topic.partitionOf(start.getKey()).equals(partition))
        .mapToLong(start -> topic.offsetAfter(start.getValue()))
        .min()
        .ifPresent(
            offset ->
                await(
                    admin
                        .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(offset)))
                        .all()));
  }

  private long offset(String site, OffsetSpec wanted) {
    TopicPartition partition = topic.partitionOf(site);
    return await(admin.listOffsets(Map.of(partition, wanted)).partitionResult(partition)).offset();
  }

  private static <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException failure) {
      Log.warnf("Kafka refused a request: %s", failure.getMessage());
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    throw Outage.KAFKA_UNREACHABLE.refusal();
  }
}
