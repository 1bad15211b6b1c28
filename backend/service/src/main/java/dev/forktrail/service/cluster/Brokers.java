package dev.forktrail.service.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Makes Kafka's clients. The operator's settings add to ours, but cannot weaken a guarantee. */
final class Brokers {
  /** Above the largest site model or import. */
  static final int MOST_RECORD_BYTES = 64 << 20;

  private static final Duration FIRST_CONTACT = Duration.ofSeconds(30);

  private final String addresses;
  private final Map<String, Object> given = new HashMap<>();

  Brokers(String addresses, Optional<Path> settingsFile) {
    this.addresses = addresses;
    settingsFile.ifPresent(this::read);
  }

  private void read(Path file) {
    var settings = new Properties();
    try (Reader text = Files.newBufferedReader(file, UTF_8)) {
      if (text.markSupported()) {
        text.mark(1);
        if (text.read() != '\uFEFF') {
          text.reset();
        }
      }
      settings.load(text);
    } catch (IOException | IllegalArgumentException failure) {
      throw new IllegalStateException(
          "cannot read FORKTRAIL_KAFKA_CONFIG, " + file + ": " + failure);
    }
    settings
        .stringPropertyNames()
        .forEach(name -> given.put(name, settings.getProperty(name).strip()));
  }

  Admin admin() {
    return Admin.create(
        settings(
            Map.of(
                "default.api.timeout.ms",
                (int) FIRST_CONTACT.toMillis(),
                "request.timeout.ms",
                10_000),
            Map.of()));
  }

  /** Sending never waits, so that an event loop may do it: it fails when the buffer is full. */
  KafkaProducer<String, byte[]> producer(String topic) throws InterruptedException {
    var producer =
        new KafkaProducer<>(
            settings(
                Map.of(
                    "linger.ms",
                    5,
                    "batch.size",
                    128 << 10,
                    "request.timeout.ms",
                    5_000,
                    "delivery.timeout.ms",
                    12_000),
                Map.of(
                    "acks",
                    "all",
                    "enable.idempotence",
                    true,
                    "max.block.ms",
                    0,
                    "metadata.max.idle.ms",
                    Long.MAX_VALUE / 4,
                    "max.request.size",
                    MOST_RECORD_BYTES,
                    "buffer.memory",
                    MOST_RECORD_BYTES)),
            new StringSerializer(),
            new ByteArraySerializer());
    long deadlineNs = System.nanoTime() + FIRST_CONTACT.toNanos();
    while (true) {
      try {
        producer.partitionsFor(topic);
        return producer;
      } catch (KafkaException notYet) {
        if (System.nanoTime() - deadlineNs > 0) {
          producer.close(Duration.ZERO);
          throw unusable(notYet);
        }
        Thread.sleep(20);
      }
    }
  }

  /** It belongs to no group, and the broker answers it at least so often. */
  KafkaConsumer<String, byte[]> reader(Duration answerEvery) {
    return consumer(
        Map.of("default.api.timeout.ms", 10_000),
        Map.of("fetch.max.wait.ms", (int) answerEvery.toMillis(), "auto.offset.reset", "earliest"));
  }

  /** Kafka's default would leave a dead server's sites without an engine for 45 s. */
  KafkaConsumer<String, byte[]> member(String group) {
    return consumer(
        Map.of(
            "session.timeout.ms",
            10_000,
            "heartbeat.interval.ms",
            1_000,
            "max.poll.interval.ms",
            120_000),
        Map.of(
            "group.id",
            group,
            "group.protocol",
            "classic",
            "partition.assignment.strategy",
            CooperativeStickyAssignor.class.getName()));
  }

  private KafkaConsumer<String, byte[]> consumer(
      Map<String, Object> defaults, Map<String, Object> fixed) {
    Map<String, Object> settings = settings(defaults, fixed);
    settings.putAll(Map.of("enable.auto.commit", false, "allow.auto.create.topics", false));
    return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
  }

  private Map<String, Object> settings(Map<String, Object> defaults, Map<String, Object> fixed) {
    Map<String, Object> all = new HashMap<>(defaults);
    all.put("enable.metrics.push", false);
    all.putAll(given);
    all.putAll(fixed);
    all.put("bootstrap.servers", addresses);
    return all;
  }

  /** Without the cause, as a failed start shows only the innermost message. */
  IllegalStateException unusable(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new IllegalStateException(
        "cannot use Kafka at " + addresses + ": " + cause.getMessage());
  }
}
