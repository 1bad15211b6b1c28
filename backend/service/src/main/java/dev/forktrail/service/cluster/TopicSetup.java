package dev.forktrail.service.cluster;

import dev.forktrail.service.storage.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates the topics, and ties the database to the journal's, once and for all. */
final class TopicSetup {
  private static final int MOST_REPLICAS = 3;
  private static final int UPDATE_PARTITIONS = 4;
  private static final int TRIES = 100;
  private static final String LEAVE =
      "; if that topic is gone for good, run 'forktrail forget-topic'";

  private record Tie(String topicId, JournalTopic topic) {}

  private final Admin admin;
  private final Sql sql;

  TopicSetup(Admin admin, Sql sql) {
    this.admin = admin;
    this.sql = sql;
  }

  /** Entries in the topic may be acknowledged and not applied yet. */
  static void requireNoTopic(Sql sql) {
    tie(sql)
        .ifPresent(
            tie -> {
              throw new IllegalStateException(
                  "this database has its journal in the Kafka topic "
                      + tie.topic.name()
                      + ", so set FORKTRAIL_KAFKA"
                      + LEAVE);
            });
  }

  private static Optional<Tie> tie(Sql sql) {
    return sql
        .query(
            "select * from journal_topic",
            row ->
                new Tie(
                    row.getString("topic_id"),
                    new JournalTopic(
                        row.getString("name"), row.getInt("partitions"), row.getLong("base"))))
        .stream()
        .findFirst();
  }

  JournalTopic journal(String name, int partitions)
      throws InterruptedException, ExecutionException {
    Optional<Tie> before = tie(sql);
    if (before.isEmpty()) {
      // Only Forktrail knows which entries its snapshots still need, so it deletes them itself.
      create(
          name,
          partitions,
          Map.of(
              "retention.ms",
              "-1",
              "retention.bytes",
              "-1",
              "segment.ms",
              "21600000",
              "message.timestamp.type",
              "LogAppendTime"));
    }
    Optional<TopicDescription> found = describe(name, before.isEmpty() ? TRIES : 1);
    if (before.isEmpty() && found.isPresent()) {
      tieTo(found.get(), holdsEntries(found.get()));
    }
    Tie tie =
        tie(sql)
            .orElseThrow(
                () -> new IllegalStateException("Kafka has not created the topic " + name));
    if (found.filter(topic -> topic.topicId().toString().equals(tie.topicId)).isEmpty()) {
      throw new IllegalStateException(
          "this database has its journal in the Kafka topic %s with the id %s, and %s here is not that one%s"
              .formatted(tie.topic.name(), tie.topicId, name, LEAVE));
    }
    return tie.topic;
  }

  /** Returns the partitions of the topic through which servers tell each other of commits. */
  List<TopicPartition> updates(String name) throws InterruptedException, ExecutionException {
    create(name, UPDATE_PARTITIONS, Map.of("retention.ms", "300000", "segment.ms", "300000"));
    return partitionsOf(
        describe(name, TRIES)
            .orElseThrow(
                () -> new IllegalStateException("Kafka has not created the topic " + name)));
  }

  private void tieTo(TopicDescription topic, boolean holdsEntries) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.update("lock table journal_topic, journal_head");
              if (tie(sql).isPresent()) {
                return;
              }
              if (holdsEntries) {
                throw new IllegalStateException(
                    "the Kafka topic "
                        + topic.name()
                        + " holds the journal of another database; choose another name in FORKTRAIL_KAFKA_PREFIX");
              }
              sql.update(
                  "insert into journal_topic select ?, ?, ?, coalesce(max(position), 0) from journal_head",
                  topic.name(),
                  topic.topicId().toString(),
                  topic.partitions().size());
              sql.update("insert into journal_start select id, base from site, journal_topic");
            });
  }

  private boolean holdsEntries(TopicDescription topic)
      throws InterruptedException, ExecutionException {
    Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
    partitionsOf(topic).forEach(partition -> ends.put(partition, OffsetSpec.latest()));
    return admin.listOffsets(ends).all().get().values().stream().anyMatch(end -> end.offset() > 0);
  }

  private static List<TopicPartition> partitionsOf(TopicDescription topic) {
    return topic.partitions().stream()
        .map(each -> new TopicPartition(topic.name(), each.partition()))
        .toList();
  }

  private void create(String name, int partitions, Map<String, String> own)
      throws InterruptedException, ExecutionException {
    if (describe(name, 1).isPresent()) {
      return;
    }
    int replicas = Math.min(MOST_REPLICAS, admin.describeCluster().nodes().get().size());
    Map<String, String> settings = new HashMap<>(own);
    settings.putAll(
        Map.of(
            "cleanup.policy",
            "delete",
            "unclean.leader.election.enable",
            "false",
            "min.insync.replicas",
            Integer.toString(Math.max(1, replicas - 1)),
            "max.message.bytes",
            Integer.toString(Brokers.MOST_RECORD_BYTES)));
    try {
      admin
          .createTopics(List.of(new NewTopic(name, partitions, (short) replicas).configs(settings)))
          .all()
          .get();
    } catch (ExecutionException failure) {
      if (!(failure.getCause() instanceof TopicExistsException)) {
        throw failure;
      }
    }
  }

  /** A broker hears of a new topic a moment after it is made. */
  private Optional<TopicDescription> describe(String name, int tries)
      throws InterruptedException, ExecutionException {
    for (int left = tries; left > 0; left--) {
      try {
        return Optional.ofNullable(
            admin.describeTopics(List.of(name)).allTopicNames().get().get(name));
      } catch (ExecutionException failure) {
        if (!(failure.getCause() instanceof UnknownTopicOrPartitionException)) {
          throw failure;
        }
        Thread.sleep(100);
      }
    }
    return Optional.empty();
  }
}
