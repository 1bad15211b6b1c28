package dev.forktrail.benchmarks.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.benchmarks.crash.Timeline;
import dev.forktrail.benchmarks.crash.Verification;
import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.engine.gs1.Keys;
import dev.forktrail.service.cluster.JournalTopic;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The cluster check with small sites. How soon they go on is for {@code ./benchmark cluster-check}
 * to judge.
 */
class ClusterIT {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final String PALLET = "/pallets/106141412345678908";

  @Test
  void nothingIsLostOrDoubledThroughAMoveAKillAndAFreeze(@TempDir Path folder) throws Exception {
    try (var run = new ClusterRun(Product.packaged(), folder.resolve("ledger.jsonl"))) {
      try {
        run.work(8, 2, 1, new Timeline());
      } catch (Exception failure) {
        System.out.println(run.cluster.logs());
        throw failure;
      }
      Verification outcome = run.verify();
      System.out.println(outcome.report());
      assertThat(outcome.passed()).as(outcome.report() + run.cluster.logs()).isTrue();
      for (String checked :
          List.of(
              "acknowledged: batch",
              "acknowledged: pallet",
              "events seen in the feed",
              "rows compared: crossing",
              "rows compared: track_point")) {
        assertThat(outcome.report()).containsPattern("[1-9][0-9,]* " + checked + "\n");
      }
      assertThat(run.cluster.logs()).contains("Ending a transaction that the former owner");
      try (Connection database = run.cluster.connect()) {
        assertThat(
                Catalog.column(
                    database,
                    "select data from event where type = 'reader_gap.detected' and data like '%UNKNOWN%'"))
            .isEmpty();
      }
      deletesWhatNoSiteOfAPartitionNeeds(run.cluster);
      outlastsTheBrokersCrash(run.cluster);
      assertThat(run.cluster.logs()).doesNotContain("Kafka has lost entries");
      goesBackToOneMachine(run.cluster);
    }
  }

  /** A retention of no days, which no admin can set, stands in for days going by. */
  private static void deletesWhatNoSiteOfAPartitionNeeds(TrialCluster cluster) throws Exception {
    try (Connection database = cluster.connect();
        Admin kafka = Admin.create(Map.of("bootstrap.servers", cluster.kafka.address))) {
      var topic = new JournalTopic("forktrail.journal", TrialCluster.PARTITIONS, 0);
      List<String> sharing =
          Catalog.column(database, "select id from site order by id").stream()
              .collect(Collectors.groupingBy(topic::partitionOf))
              .values()
              .stream()
              .filter(sites -> sites.size() > 1)
              .findFirst()
              .orElseThrow();
      TopicPartition partition = topic.partitionOf(sharing.get(0));
      Callable<Long> firstOffset =
          () ->
              kafka
                  .listOffsets(Map.of(partition, OffsetSpec.earliest()))
                  .partitionResult(partition)
                  .get()
                  .offset();
      String startOf = "select position - base from journal_start, journal_topic where site = '%s'";
      long neighbourStart =
          Long.parseLong(Catalog.column(database, startOf.formatted(sharing.get(0))).get(0));
      for (int i = sharing.size() - 1; i >= 0; i--) {
        assertThat(firstOffset.call()).isLessThanOrEqualTo(neighbourStart);
        String site = sharing.get(i);
        List<String> start = Catalog.column(database, startOf.formatted(site));
        Catalog.column(
            database,
            "insert into privacy values ('" + site + "', 30, 7, 0, 'OPERATOR') returning site");
        await()
            .atMost(PATIENCE)
            .until(() -> !Catalog.column(database, startOf.formatted(site)).equals(start));
      }
      await().atMost(PATIENCE).until(() -> firstOffset.call() > neighbourStart);
      assertThat(
              Catalog.column(
                  database,
                  "select site from journal_start start join engine_snapshot snapshot using (site) where start.position > greatest(snapshot.position, (select base from journal_topic)) and site = '"
                      + sharing.get(0)
                      + "'"))
          .isEmpty();
    }
  }

  private static void outlastsTheBrokersCrash(TrialCluster cluster) throws Exception {
    TrialServer server =
        cluster.servers.stream().filter(each -> each.java().isAlive()).findFirst().orElseThrow();
    cluster.kafka.close();
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThatThrownBy(() -> server.send("PUT", "site1" + PALLET, Map.of()))
                    .hasMessageContaining("Kafka does not answer"));
    assertThat(server.send("GET", "site1" + PALLET, "")).contains("106141412345678908");
    cluster.kafka.startAgain();
    // One record of over 2 MB, where Kafka's default limit is 1 MB.
    List<Map<String, String>> pallets =
        IntStream.range(0, 6000)
            .mapToObj(
                i ->
                    Map.of(
                        "sscc",
                        Keys.withCheckDigit(Long.toString(99_777_000_000_000_000L + i)),
                        "article",
                        "a".repeat(200),
                        "lot",
                        "l".repeat(200)))
            .toList();
    await()
        .atMost(PATIENCE)
        .ignoreException(IOException.class)
        .until(
            () -> server.send("PUT", "site1" + PALLET, Map.of("lot", "after")).contains("after"));
    await()
        .atMost(PATIENCE)
        .ignoreException(IOException.class)
        .until(() -> !server.send("POST", "site2/pallets", Map.of("pallets", pallets)).isEmpty());
  }

  private static void goesBackToOneMachine(TrialCluster cluster) throws Exception {
    Map<String, String> alone = new HashMap<>(cluster.environment());
    alone.remove("FORKTRAIL_KAFKA");
    assertThatThrownBy(() -> cluster.product.run(alone, "forget-topic"))
        .hasMessageContaining("stop them all first");
    cluster.servers.forEach(TrialServer::kill);
    assertThatThrownBy(
            () ->
                cluster.product.run(
                    alone, "serve", "--port=0", "--data=" + cluster.folder("alone")))
        .hasMessageContaining("set FORKTRAIL_KAFKA");
    assertThat(cluster.product.run(alone, "forget-topic")).contains("forktrail.journal");
    try (var server = TrialServer.launch(cluster.product, alone);
        Connection database = cluster.connect()) {
      server.awaitReady();
      server.send("PUT", "site3" + PALLET, Map.of("lot", "alone"));
      assertThat(
              Catalog.column(
                  database,
                  "select data from event where site = 'site3' and type like 'pallet.%' order by id desc limit 1"))
          .singleElement()
          .asString()
          .contains("alone");
    }
  }
}
