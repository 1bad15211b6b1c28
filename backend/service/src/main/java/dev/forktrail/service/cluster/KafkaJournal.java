package dev.forktrail.service.cluster;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Encoded;
import dev.forktrail.service.journal.JournalMeters;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.journal.Outage;
import dev.forktrail.service.journal.PostgresJournal;
import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.RetriableException;

/**
 * The journal of a cluster. What was written before the move to it is still read from PostgreSQL.
 */
final class KafkaJournal implements JournalStore {
  private static final Duration LAST_FLUSH = Duration.ofSeconds(5);

  private static final String MARK =
      """
      insert into journal_head as h (site, position, senders) values (?, 0, jsonb_build_object(?::text, ?::bigint))
      on conflict (site) do update set senders = h.senders || excluded.senders
      where coalesce((h.senders ->> ?)::bigint, 0) < ?""";

  /** The topic, and what works on it. */
  record Parts(
      JournalTopic topic,
      KafkaProducer<String, byte[]> producer,
      TopicReader reader,
      JournalStarts starts) {}

  private final Parts parts;
  private final PostgresJournal before;
  private final JournalMeters meters;
  private final Sql sql;
  private final BooleanSupplier kafkaAnswers;

  KafkaJournal(
      Parts parts,
      PostgresJournal before,
      JournalMeters meters,
      Sql sql,
      BooleanSupplier kafkaAnswers) {
    this.parts = parts;
    this.before = before;
    this.meters = meters;
    this.sql = sql;
    this.kafkaAnswers = kafkaAnswers;
  }

  @Override
  public CompletableFuture<Long> append(String site, JournalEntry entry) {
    try {
      return send(site, Encoded.of(site, entry));
    } catch (Refusal unstorable) {
      return CompletableFuture.failedFuture(unstorable);
    }
  }

  @Override
  public CompletableFuture<Long> deliver(
      String site, List<Encoded> entries, String sender, long sequence) {
    CompletableFuture<Long> all = CompletableFuture.completedFuture(0L);
    for (Encoded entry : entries) {
      CompletableFuture<Long> sent = send(site, entry);
      all = all.thenCombine(sent, Math::max);
      // What follows a refused entry would overtake it when it is sent again.
      if (sent.isCompletedExceptionally()) {
        break;
      }
    }
    return all.thenApplyAsync(
        position -> {
          sql.update(MARK, site, sender, sequence, sender, sequence);
          return position;
        },
        Infrastructure.getDefaultWorkerPool());
  }

  private CompletableFuture<Long> send(String site, Encoded entry) {
    var position = new CompletableFuture<Long>();
    JournalTopic topic = parts.topic;
    var record =
        new ProducerRecord<>(
            topic.name(), topic.partitionOf(site).partition(), site, entry.payload());
    try {
      var unused =
          parts.producer.send(
              record,
              (stored, failure) -> {
                if (failure == null) {
                  meters.count(site, List.of(entry));
                  position.complete(topic.positionAt(stored.offset()));
                } else {
                  position.completeExceptionally(refusalFor(site, failure));
                }
              });
    } catch (KafkaException | IllegalStateException closed) {
      position.completeExceptionally(Refusal.unavailable("The server is stopping; try again"));
    }
    return position;
  }

  private static Refusal refusalFor(String site, Exception failure) {
    if (!(failure instanceof RetriableException)) {
      Log.errorf("Kafka refuses an entry of site %s: %s", site, failure.getMessage());
    }
    return failure instanceof RecordTooLargeException
        ? Encoded.unstorable()
        : Outage.KAFKA_UNREACHABLE.refusal();
  }

  @Override
  public List<Stored> read(String site, long afterPosition, Duration wait)
      throws InterruptedException {
    List<Stored> earlier =
        afterPosition < parts.topic.base()
            ? before.read(site, afterPosition, Duration.ZERO)
            : List.of();
    if (!earlier.isEmpty()) {
      return earlier;
    }
    return wait.isZero()
        ? parts.reader.history(site, afterPosition)
        : parts.reader.follow(site, afterPosition, wait);
  }

  @Override
  public long markOf(String site, String sender) {
    return before.markOf(site, sender);
  }

  /** Without the database nothing is applied and no sender can be checked, so that counts too. */
  @Override
  public Optional<Outage> outage() {
    return kafkaAnswers.getAsBoolean()
        ? before.outage()
        : before.outage().or(() -> Optional.of(Outage.KAFKA_UNREACHABLE));
  }

  @Override
  public Instant appendedAt(String site, long position) {
    return position <= parts.topic.base()
        ? before.appendedAt(site, position)
        : parts.reader.appendedAt(site, position);
  }

  @Override
  public List<Lag> lags() {
    return parts.reader.lags();
  }

  @Override
  public void open(String site) {
    parts.starts.of(site);
  }

  @Override
  public void release(String site) {
    parts.reader.release(site);
  }

  @Override
  public void dropBefore(String site, Instant keptFrom) {
    parts.starts.dropBefore(site, keptFrom);
  }

  void stopAppending() {
    parts.producer.close(LAST_FLUSH);
  }
}
