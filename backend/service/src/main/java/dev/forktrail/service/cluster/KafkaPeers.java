package dev.forktrail.service.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.run.Commit;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.work.Worker;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Each server announces its sites' commits on a second topic, and listens to all of it. */
final class KafkaPeers implements Peers {
  private static final String SENDER = "sender";
  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration PROBE_EVERY = Duration.ofSeconds(1);
  private static final Duration SILENT_AFTER = Duration.ofSeconds(6);
  private static final Duration LAST_FLUSH = Duration.ofSeconds(2);

  private final byte[] name = UUID.randomUUID().toString().getBytes(UTF_8);
  private final String topic;
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> listener;
  private final Membership membership;
  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private volatile long answeredNs = System.nanoTime();

  KafkaPeers(Brokers brokers, List<TopicPartition> updates, Membership membership)
      throws InterruptedException {
    this.membership = membership;
    topic = updates.get(0).topic();
    producer = brokers.producer(topic);
    listener = brokers.reader(POLL);
    listener.assign(updates);
    listener.endOffsets(updates).forEach(listener::seek);
  }

  @Override
  public boolean exist() {
    return true;
  }

  @Override
  public boolean leaveToUs(String site) {
    return membership.owns(site);
  }

  @Override
  public void join(Runnable onHandover, Consumer<Commit> onCommit) {
    answeredNs = System.nanoTime();
    workers.add(Worker.start("Peers", Duration.ZERO, () -> listen(onCommit)));
    workers.add(Worker.start("Kafka probe", PROBE_EVERY, () -> send(null, null)));
    membership.join(onHandover);
  }

  /** Whether Kafka has taken a record lately. */
  boolean kafkaAnswers() {
    return System.nanoTime() - answeredNs < SILENT_AFTER.toNanos();
  }

  @Override
  public void announce(Commit commit) {
    try {
      send(commit.update().site(), CommitCodec.encode(commit));
    } catch (RuntimeException failure) {
      Log.warnf(
          "Other servers hear late of a commit of site %s: %s",
          commit.update().site(), failure.toString());
    }
  }

  private void send(@Nullable String site, byte @Nullable [] commit) {
    var record = new ProducerRecord<>(topic, site, commit);
    record.headers().add(SENDER, name);
    var unused =
        producer.send(
            record,
            (stored, failure) -> {
              if (failure == null) {
                answeredNs = System.nanoTime();
              }
            });
  }

  /** A commit that a failure here skips shows as a hole before the site's next one. */
  private void listen(Consumer<Commit> onCommit) {
    for (ConsumerRecord<String, byte[]> record : listener.poll(POLL)) {
      if (record.key() != null
          && !Arrays.equals(name, record.headers().lastHeader(SENDER).value())) {
        onCommit.accept(CommitCodec.decode(record.key(), record.value()));
      }
    }
  }

  @Override
  public void leave() {
    membership.close();
    boolean atRest = workers.stream().map(Worker::finish).reduce(true, Boolean::logicalAnd);
    producer.close(LAST_FLUSH);
    if (atRest) {
      listener.close(CloseOptions.timeout(Duration.ZERO));
    }
  }
}
