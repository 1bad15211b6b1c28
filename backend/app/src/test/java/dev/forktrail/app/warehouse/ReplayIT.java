package dev.forktrail.app.warehouse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.Lists;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayIT {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final List<String> RESULTS =
      List.of(
          "site_version",
          "crossing",
          "crossing_reads",
          "pallet",
          "pallet_step",
          "event",
          "doubt",
          "shipment",
          "track_point",
          "live_position",
          "near_miss",
          "incident",
          "access_point_health");

  /** Problems go on beginning and ending once the warehouse is gone; their events are compared. */
  private static final String HEALTH = "health_problem, device_presence, gate_accuracy, ";

  @Test
  void aRestartKeepsEverythingAndASnapshotPlusReplayEqualsAnUnbrokenRun(@TempDir Path data) {
    try (ServerProcess server = ServerProcess.serve(data)) {
      workThroughACrash(server);
      awaitAllApplied(server);
      var crossings = Lists.all(server::admin, "/api/v1/sites/demo/crossings");
      var pallets = Lists.all(server::admin, "/api/v1/sites/demo/pallets");
      assertThat(crossings).isNotEmpty();
      assertThat(pallets).isNotEmpty();

      server.restart();
      assertThat(Lists.all(server::admin, "/api/v1/sites/demo/crossings")).isEqualTo(crossings);
      assertThat(Lists.all(server::admin, "/api/v1/sites/demo/pallets")).isEqualTo(pallets);

      String lastEvent = server.database().query("select max(id) from event").get(0);
      List<String> broken = digestsOfResults(server, lastEvent);
      server.kill();
      server
          .database()
          .query(
              "truncate engine_progress, engine_snapshot, " + HEALTH + String.join(", ", RESULTS));
      server.start();
      awaitAllApplied(server);
      assertThat(digestsOfResults(server, lastEvent)).isEqualTo(broken);
    }
  }

  private static void workThroughACrash(ServerProcess server) {
    var options =
        SimulationOptions.of(server.baseUri(), "admin", ServerProcess.ADMIN_PASSWORD)
            .withWarnings(expected -> {});
    try (Simulation simulation = Simulation.start(options)) {
      String pastASnapshot =
          "select site from engine_progress saved join engine_snapshot snapshot using (site) where saved.position > snapshot.position + 200";
      await()
          .atMost(PATIENCE)
          .pollInterval(Duration.ofMillis(500))
          .until(() -> !server.database().query(pastASnapshot).isEmpty());
      server.kill();
      server.start();
      simulation.runFor(Duration.ofSeconds(10));
    }
  }

  private static void awaitAllApplied(ServerProcess server) {
    await()
        .atMost(PATIENCE)
        .until(
            () -> !server.admin().get("/api/v1/sites/demo/readers").asString().contains("RUNNING"));
    // Ten seconds after a phone falls silent, its last history is smoothed and may refine a pallet.
    String allSilent =
        "select 1 from live_position having now() > max(time) + interval '12 seconds'";
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .until(() -> !server.database().query(allSilent).isEmpty());
    String head = server.database().query("select position from journal_head").get(0);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                !server
                    .database()
                    .query("select site from engine_progress where position > " + head)
                    .isEmpty());
  }

  private static List<String> digestsOfResults(ServerProcess server, String lastEvent) {
    return RESULTS.stream()
        .flatMap(
            table ->
                Stream.concat(
                    Stream.of(table),
                    server
                        .database()
                        .query(
                            "select md5(string_agg(r::text, '' order by r::text)) from "
                                + table
                                + (table.equals("event") ? " r where id <= " + lastEvent : " r"))
                        .stream()))
        .toList();
  }
}
