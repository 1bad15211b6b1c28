package dev.forktrail.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.lessThan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.app.backup.Backup;
import dev.forktrail.app.database.Catalog;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.privacy.PrivacySettings;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Writes the {@link StoredSet} anew. That is right only while its schema is not released. */
@EnabledIfSystemProperty(named = "forktrail.remake", matches = "true")
class StoredSetMaker {
  private static final Scenario SCENARIO = new Scenario(1, 4, 2, Band.ETSI);

  /** What reads the same however much later it is asked. */
  private static final String OF_THE_WAREHOUSE =
      "versions/1 zones gates pallets crossings shipments exceptions events forklifts forklifts/FL1/track tokens activity activity/forklifts activity/traffic acceptances privacy";

  private static final String OF_THE_SMALL_SITE =
      "edge incidents set-aside webhooks webhook-targets survey/points events pallets pallets/"
          + SmallSite.SSCC
          + "/history";

  /** Only a cluster has rows in these, or they last for minutes. */
  private static final List<String> LEFT_EMPTY =
      List.of(
          "journal_topic",
          "journal_start",
          "lease",
          "phone_clock_news",
          "edge_watch",
          "edge_watch_batch");

  private static final List<String> NEED_A_READER =
      List.of("reader", "antennas", "photocells", "stackLightPort");

  @Test
  void make(@TempDir Path data) throws Exception {
    Instant start = Instant.now();
    try (ServerProcess server = ServerProcess.serve(data)) {
      SmallSite taught = smallSite(server, StoredSet.TAUGHT);
      SmallSite untaught = smallSite(server, StoredSet.UNTAUGHT);
      var warehouse = new SmallSite(server, StoredSet.WAREHOUSE);
      var options =
          SimulationOptions.of(server.baseUri(), "admin", ServerProcess.ADMIN_PASSWORD)
              .withScenario(SCENARIO)
              .withWarnings(expected -> {});
      try (Simulation unused = Simulation.start(options)) {
        keepForLong(warehouse);
        Chores.inASmallSite(taught);
        Chores.nearlyCollide(untaught);
        Chores.tryOtherSettings(untaught, start);
        Chores.inTheWarehouse(warehouse);
        awaitRow(server, "select from crossing, gate_accuracy");
        removeReaders(warehouse);
      }
      awaitRow(server, "select from engine_snapshot having count(*) = 3");
      awaitRow(server, "select from live_position having bool_and(state = 'LOST')");
      awaitRow(server, "select from activity_due where site = 'demo' having count(*) = 0");
      awaitRow(server, "select from edge_agent where heard < now() - interval '20 s'");
      writeAnswers(server, "?limit=500&from=" + start.minusSeconds(60) + "&to=" + Instant.now());
      // Leaves work for whoever opens the set.
      Chores.upload(untaught, 2);
      awaitRow(server, "select from activity_due");
      writeBackup(server);
    }
  }

  private static SmallSite smallSite(ServerProcess server, String id) {
    var site = new SmallSite(server, id);
    site.admin().body(SmallSite.MODEL).put().then().statusCode(201);
    keepForLong(site);
    return site;
  }

  private static void keepForLong(SmallSite site) {
    int days = PrivacySettings.MOST_DAYS;
    site.admin()
        .body(
            Map.of(
                "trackDays",
                days,
                "fullTrackDays",
                days,
                "journalDays",
                days,
                "forkliftRole",
                "OPERATOR"))
        .put("/privacy")
        .then()
        .statusCode(200);
  }

  /** A server that opens the set must not call the addresses that the simulator had. */
  private static void removeReaders(SmallSite site) {
    ObjectNode model = (ObjectNode) StoredSet.ask(site.server(), site.path());
    model.putArray("readers");
    for (String part : List.of("gates", "forklifts")) {
      model.get(part).forEach(each -> ((ObjectNode) each).remove(NEED_A_READER));
    }
    site.admin()
        .body(model.toString())
        .put()
        .then()
        .log()
        .ifValidationFails()
        .statusCode(lessThan(300));
  }

  private static void writeAnswers(ServerProcess server, String query) throws IOException {
    Map<String, JsonNode> answers = new TreeMap<>();
    Stream.of(
            Stream.of("/api/v1/users", "/api/v1/sites"),
            pathsOf(StoredSet.WAREHOUSE, OF_THE_WAREHOUSE, query),
            pathsOf(StoredSet.TAUGHT, OF_THE_SMALL_SITE, query),
            pathsOf(StoredSet.UNTAUGHT, "near-misses", query),
            server
                .database()
                .query(
                    "select '/api/v1/sites/demo/crossings/' || id || '/reads' from crossing limit 1")
                .stream())
        .flatMap(paths -> paths)
        .forEach(path -> answers.put(path, StoredSet.ask(server, path)));
    answers.forEach(
        (path, answer) -> {
          ((ObjectNode) answer).remove(List.of("next", "resume", "serverTime"));
          assertThat(answer.has("items") ? answer.get("items") : answer).as(path).isNotEmpty();
        });
    Files.createDirectories(StoredSet.FOLDER);
    try (var out = new GZIPOutputStream(Files.newOutputStream(StoredSet.ANSWERS))) {
      out.write(Json.write(answers).getBytes(UTF_8));
    }
  }

  private static Stream<String> pathsOf(String site, String routes, String query) {
    return Stream.of(routes.split(" ")).map(route -> "/api/v1/sites/" + site + "/" + route + query);
  }

  private static void writeBackup(ServerProcess server) throws Exception {
    Files.deleteIfExists(StoredSet.BACKUP);
    try (Connection database = server.database().connect()) {
      Backup.write(database, StoredSet.BACKUP);
      List<String> empty = new ArrayList<>();
      for (String table : Catalog.column(database, Contents.TABLES + " and not relispartition")) {
        if (Catalog.column(database, "select 1 from " + table + " limit 1").isEmpty()) {
          empty.add(table);
        }
      }
      assertThat(empty)
          .as("The set is written, but Chores should give these tables rows")
          .isSubsetOf(LEFT_EMPTY);
    }
    assertThat(Files.size(StoredSet.BACKUP) + Files.size(StoredSet.ANSWERS)).isLessThan(1_000_000);
  }

  static void awaitRow(ServerProcess server, String query) {
    System.out.println(Instant.now() + " waiting for: " + query);
    await(query)
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(300))
        .until(() -> !server.database().query("select 1 from (" + query + ") as found").isEmpty());
  }
}
