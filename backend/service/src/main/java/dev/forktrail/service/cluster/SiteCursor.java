package dev.forktrail.service.cluster;

import dev.forktrail.service.journal.EntryCodec;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.journal.Outage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads one site's entries out of a partition that it shares with other sites. */
final class SiteCursor implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final KafkaConsumer<String, byte[]> consumer;
  private final JournalTopic topic;
  private final Map<Long, Instant> appended = new ConcurrentHashMap<>();
  private String site = "";
  private long givenPosition = -1;
  private long endOffset;
  private Instant givenTime = Instant.now();
  private volatile Instant doneTime = Instant.now();
  private volatile long waitingRecords;

  SiteCursor(KafkaConsumer<String, byte[]> consumer, JournalTopic topic) {
    this.consumer = consumer;
    this.topic = topic;
  }

  synchronized boolean standsAt(String wantedSite, long position) {
    return site.equals(wantedSite) && givenPosition == position;
  }

  /**
   * Goes to a position, or as near as the partition allows.
   *
   * @param start the position before the site's oldest entry that is kept
   * @return false if entries that should follow the position are not there
   */
  synchronized boolean moveTo(String newSite, long position, long start) {
    givenPosition = -1;
    site = newSite;
    TopicPartition partition = topic.partitionOf(site);
    List<TopicPartition> only = List.of(partition);
    consumer.assign(only);
    long firstOffset = consumer.beginningOffsets(only).getOrDefault(partition, 0L);
    endOffset = consumer.endOffsets(only).getOrDefault(partition, 0L);
    long offset = topic.offsetAfter(Math.max(position, start));
    consumer.seek(partition, Math.min(endOffset, Math.max(firstOffset, offset)));
    givenPosition = position;
    return offset >= firstOffset && offset <= endOffset;
  }

  /** The next entries; none if none come within the wait. */
  synchronized List<Journal.Stored> follow(Duration wait) {
    doneTime = givenTime;
    long deadlineNs = System.nanoTime() + wait.toNanos();
    List<Journal.Stored> entries;
    do {
      entries = poll();
    } while (entries.isEmpty() && System.nanoTime() - deadlineNs < 0);
    waitingRecords = consumer.currentLag(topic.partitionOf(site)).orElse(0);
    return entries;
  }

  /** The next entries; none only at the partition's end. */
  synchronized List<Journal.Stored> page() {
    TopicPartition partition = topic.partitionOf(site);
    if (consumer.position(partition) >= endOffset) {
      endOffset = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
    }
    long movedNs = System.nanoTime();
    for (long offset = consumer.position(partition);
        offset < endOffset;
        offset = consumer.position(partition)) {
      List<Journal.Stored> entries = poll();
      if (!entries.isEmpty()) {
        return entries;
      }
      if (consumer.position(partition) > offset) {
        movedNs = System.nanoTime();
      } else if (System.nanoTime() - movedNs > PATIENCE.toNanos()) {
        throw Outage.KAFKA_UNREACHABLE.refusal();
      }
    }
    return List.of();
  }

  private List<Journal.Stored> poll() {
    long reached = givenPosition;
    // After a failure, the consumer has passed records that nobody got.
    givenPosition = -1;
    List<Journal.Stored> entries = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
      long position = topic.positionAt(record.offset());
      if (site.equals(record.key()) && position > reached) {
        if (entries.isEmpty()) {
          appended.clear();
        }
        entries.add(new Journal.Stored(position, EntryCodec.decode(record.value())));
        givenTime = Instant.ofEpochMilli(record.timestamp());
        appended.put(position, givenTime);
        reached = position;
      }
    }
    givenPosition = reached;
    return entries;
  }

  /** Known for the entries that were given last. */
  Optional<Instant> appendedAt(long position) {
    return Optional.ofNullable(appended.get(position));
  }

  /** Ticks come each second, so the entry after the last one done is at most that much younger. */
  JournalStore.Lag lagOf(String name) {
    double ageS = (double) Duration.between(doneTime, Instant.now()).toMillis() / 1e3;
    return new JournalStore.Lag(name, waitingRecords, Math.max(0, ageS - 1));
  }

  @Override
  public synchronized void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
