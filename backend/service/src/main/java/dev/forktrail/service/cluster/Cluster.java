package dev.forktrail.service.cluster;

import dev.forktrail.service.journal.JournalMeters;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.journal.Outage;
import dev.forktrail.service.journal.PostgresJournal;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Lifecycle;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Chooses between one machine and a cluster, by whether {@code FORKTRAIL_KAFKA} is set. */
@Singleton
class Cluster {
  private static final int MOST_PARTITIONS = 1000;

  private record Joined(Admin admin, KafkaJournal journal, TopicReader reader, KafkaPeers peers) {}

  private final PostgresJournal local;
  private final Sql sql;
  private final JournalMeters meters;
  private final @Nullable Joined joined;

  Cluster(
      PostgresJournal local,
      Sql sql,
      JournalMeters meters,
      @ConfigProperty(name = "forktrail.kafka") Optional<String> addresses,
      @ConfigProperty(name = "forktrail.kafka-config") Optional<String> settingsFile,
      @ConfigProperty(name = "forktrail.kafka-prefix") Optional<String> prefix,
      @ConfigProperty(name = "forktrail.kafka-partitions") Optional<String> partitions) {
    this.local = local;
    this.sql = sql;
    this.meters = meters;
    if (addresses.isEmpty()) {
      TopicSetup.requireNoTopic(sql);
      joined = null;
      return;
    }
    var brokers = new Brokers(addresses.get(), settingsFile.map(Path::of));
    try {
      joined =
          join(
              brokers,
              checkedPrefix(prefix.orElse("forktrail")),
              checkedCount(partitions.orElse("48")));
    } catch (ExecutionException | KafkaException failure) {
      throw brokers.unusable(failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw brokers.unusable(stopping);
    }
  }

  private static String checkedPrefix(String prefix) {
    if (!prefix.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}")) {
      throw new IllegalStateException(
          "FORKTRAIL_KAFKA_PREFIX must have 1 to 100 letters, digits, dots, dashes or underscores");
    }
    return prefix;
  }

  private static int checkedCount(String text) {
    int count = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST_PARTITIONS) {
      throw new IllegalStateException(
          "FORKTRAIL_KAFKA_PARTITIONS must be a number from 1 to " + MOST_PARTITIONS);
    }
    return count;
  }

  private Joined join(Brokers brokers, String prefix, int partitions)
      throws InterruptedException, ExecutionException {
    Admin admin = brokers.admin();
    var setup = new TopicSetup(admin, sql);
    JournalTopic topic = setup.journal(prefix + ".journal", partitions);
    var membership =
        new Membership(
            brokers.member(prefix + ".engines"),
            topic,
            () -> local.outage().map(Outage::allowsReads).orElse(true));
    var peers = new KafkaPeers(brokers, setup.updates(prefix + ".updates"), membership);
    var starts = new JournalStarts(admin, topic, sql);
    var reader = new TopicReader(brokers, topic, starts);
    var parts = new KafkaJournal.Parts(topic, brokers.producer(topic.name()), reader, starts);
    return new Joined(
        admin, new KafkaJournal(parts, local, meters, sql, peers::kafkaAnswers), reader, peers);
  }

  @Produces
  @Singleton
  JournalStore journal() {
    return joined == null ? local : joined.journal;
  }

  @Produces
  @Singleton
  Peers peers() {
    return joined == null ? Peers.NONE : joined.peers;
  }

  void stopAppending(@Observes @Priority(Lifecycle.STOP_JOURNAL) ShutdownEvent shutdown) {
    if (joined != null) {
      joined.journal.stopAppending();
    }
  }

  void close(@Observes @Priority(Lifecycle.LEAVE_KAFKA) ShutdownEvent shutdown) {
    if (joined != null) {
      joined.reader.close();
      joined.admin.close(Duration.ZERO);
    }
  }
}
