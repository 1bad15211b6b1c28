package dev.forktrail.benchmarks.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.benchmarks.crash.Timeline;
import dev.forktrail.benchmarks.crash.Verification;
import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.benchmarks.server.TrialServer;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The cluster check with small sites. How soon they go on is for {@code ./benchmark cluster-check}
 * to judge.
 */
class ClusterIT {
  @Test
  void nothingIsLostOrDoubledThroughAMoveAKillAndAFreeze(@TempDir Path folder) throws Exception {
    try (var run = new ClusterRun(Product.packaged(), folder.resolve("ledger.jsonl"))) {
      try {
        run.work(8, 2, 1, new Timeline());
      } catch (Exception failure) {
        throw new AssertionError(run.cluster.logs(), failure);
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
      goesBackToOneMachine(run.cluster);
    }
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
      server.send("PUT", "site3/pallets/106141412345678908", Map.of("lot", "alone"));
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
