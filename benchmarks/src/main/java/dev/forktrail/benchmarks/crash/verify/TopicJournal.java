package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.service.cluster.JournalTopic;
import dev.forktrail.service.journal.EntryCodec;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A cluster's journal: what PostgreSQL kept from before the move, and then the topic. */
record TopicJournal(Connection database, String brokers) implements JournalSource {
  @Override
  public void read(String site, Consumer<Entry> reader) throws SQLException {
    new TableJournal(database).read(site, reader);
    new SiteTables(database, site)
        .each(
            "select name, partitions, base, position from journal_topic, journal_start where site = ?",
            row ->
                read(
                    new JournalTopic(row.getString(1), row.getInt(2), row.getLong(3)),
                    site,
                    row.getLong(4),
                    reader));
  }

  private void read(JournalTopic topic, String site, long start, Consumer<Entry> reader) {
    TopicPartition partition = topic.partitionOf(site);
    try (var consumer =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", brokers, "fetch.max.wait.ms", "10"),
            new StringDeserializer(),
            new ByteArrayDeserializer())) {
      consumer.assign(List.of(partition));
      long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
      consumer.seek(partition, topic.offsetAfter(start));
      while (consumer.position(partition) < end) {
        for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
          if (site.equals(record.key())) {
            reader.accept(
                new Entry(
                    topic.positionAt(record.offset()),
                    Instant.ofEpochMilli(record.timestamp()),
                    EntryCodec.decode(record.value())));
          }
        }
      }
    }
  }
}
