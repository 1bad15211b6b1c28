package dev.forktrail.service.cluster;

import dev.forktrail.service.work.Worker;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * This server's place in Kafka's consumer group, which deals out the journal's partitions. It reads
 * no record: sites that share a partition stand at different positions, so each has a cursor of its
 * own.
 */
final class Membership implements ConsumerRebalanceListener, AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration LAST_WORDS = Duration.ofSeconds(3);

  /** A server that has lost its database must leave its sites to those that have not. */
  private static final Duration STEP_BACK_AFTER = Duration.ofSeconds(10);

  private final KafkaConsumer<String, byte[]> consumer;
  private final JournalTopic topic;
  private final BooleanSupplier hasDatabase;
  private final Set<TopicPartition> ours = ConcurrentHashMap.newKeySet();
  private Runnable onHandover = () -> {};
  private @Nullable Worker worker;
  private long hadDatabaseNs = System.nanoTime();

  Membership(
      KafkaConsumer<String, byte[]> consumer, JournalTopic topic, BooleanSupplier hasDatabase) {
    this.consumer = consumer;
    this.topic = topic;
    this.hasDatabase = hasDatabase;
  }

  void join(Runnable listener) {
    onHandover = listener;
    worker = Worker.start("Kafka group", POLL, this::step);
  }

  boolean owns(String site) {
    return ours.contains(topic.partitionOf(site));
  }

  private void step() {
    if (hasDatabase.getAsBoolean()) {
      hadDatabaseNs = System.nanoTime();
    }
    boolean member = !consumer.subscription().isEmpty();
    if (System.nanoTime() - hadDatabaseNs < STEP_BACK_AFTER.toNanos()) {
      if (!member) {
        consumer.subscribe(List.of(topic.name()), this);
      }
      consumer.poll(POLL);
    } else if (member) {
      consumer.unsubscribe();
    }
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    consumer.pause(partitions);
    ours.addAll(partitions);
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    ours.removeAll(Set.copyOf(partitions));
    onHandover.run();
  }

  @Override
  public void close() {
    if (worker == null || worker.finish()) {
      consumer.close(CloseOptions.timeout(LAST_WORDS));
    }
  }
}
