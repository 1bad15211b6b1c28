package dev.forktrail.service.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/**
 * Where sites and positions lie in the journal's topic.
 *
 * @param partitions as many as at the start; any that are added later stay empty
 * @param base the highest position that PostgreSQL's journal had reached, so that positions and
 *     event ids go on rising
 */
public record JournalTopic(String name, int partitions, long base) {
  /** Where Kafka's own partitioner would put the key. */
  public TopicPartition partitionOf(String site) {
    return new TopicPartition(
        name, Utils.toPositive(Utils.murmur2(site.getBytes(UTF_8))) % partitions);
  }

  public long positionAt(long offset) {
    return base + offset + 1;
  }

  public long offsetAfter(long position) {
    return Math.max(0, position - base);
  }

  /** The position after which the entries from this offset on come. */
  long positionBefore(long offset) {
    return base + offset;
  }
}
