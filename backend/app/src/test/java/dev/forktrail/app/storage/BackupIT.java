package dev.forktrail.app.storage;

import static dev.forktrail.app.storage.Chores.done;
import static dev.forktrail.app.storage.StoredSetMaker.awaitRow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forktrail.app.backup.Backup;
import dev.forktrail.app.backup.Restore;
import dev.forktrail.app.database.Catalog;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.service.retention.Upkeep;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One story, because each server start is slow: the stored set is upgraded, used, and moved. */
class BackupIT {
  /**
   * What a young database lacks: a journal's partition, a draft, and a sequence ahead of its rows.
   */
  private static final String GROW =
      """
      begin;
      lock table journal;
      insert into table_partition (parent, site, low, high, thinned, filled)
        values ('journal', 'demo', 50, 1000000, false, null), ('track_point', 'demo', 0, 86400, true, 900);
      select create_partition(part) from table_partition part where low in (0, 50);
      select attach_partition(part) from table_partition part where low = 50;
      delete from webhook_failure;
      commit""";

  private static final String NEWER =
      "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'db/migration/V999__later.sql', 0, 'x', now(), 0, true)";

  @TempDir Path folder;

  @Test
  void theStoredSetIsUpgradedAndABackupUnderWritesIsRestoredWhole() throws Exception {
    Path file = folder.resolve("backup.zip");
    Map<String, List<String>> backedUp;
    String token;
    Outside postgres = Outside.create("stored");
    try (Connection pause = postgres.connect()) {
      // Retention waits, however old the set has become.
      Catalog.column(pause, "select pg_advisory_lock_shared(" + Upkeep.LOCK + ")");
      var environment = postgres.environment();
      refusesADamagedBackup(postgres);
      assertThat(Jar.run(environment, "restore", StoredSet.BACKUP.toString()).out())
          .startsWith("Restored");
      var calibration = new CalibrationCheck(postgres);
      try (var server = new ServerProcess("serve", folder.resolve("first"), environment).start()) {
        answersAsStored(server);
        var warehouse = new SmallSite(server, StoredSet.WAREHOUSE);
        token = warehouse.integrationToken();
        goesOn(warehouse, token, "upgraded");
        postgres.run(GROW);
        backedUp = backUpUnderWrites(warehouse.bearing(token), postgres, file);
        server.stop();
        calibration.hasOutlivedItsSnapshot(server.log());
      }
    }

    Outside copy = Outside.create("restored");
    try (var restore = new Restore(file);
        Connection database = copy.connect()) {
      restore.into(database);
      Map<String, List<String>> contents = Contents.of(database);
      assertThat(contents).containsOnlyKeys(backedUp.keySet());
      // A sequence knows no snapshot, and the writes went on drawing from the audit log's.
      assertThat(
              Catalog.column(
                  database, "select nextval('audit_log_id_seq') > max(id) from audit_log"))
          .containsExactly("t");
      for (Map<String, List<String>> each : List.of(contents, backedUp)) {
        each.put(
            "sequences",
            each.get("sequences").stream().filter(row -> !row.contains("audit_log")).toList());
      }
      backedUp.forEach(
          (part, was) -> assertThat(contents.get(part)).as(part).containsExactlyElementsOf(was));
      assertThatThrownBy(() -> restore.into(database)).hasMessageContaining("already has tables");
    }

    Path data = folder.resolve("second");
    assertThat(Jar.run("restore", file.toString(), "--data", data.toString()).out())
        .startsWith("Restored");
    try (ServerProcess server = ServerProcess.serve(data)) {
      goesOn(new SmallSite(server, StoredSet.WAREHOUSE), token, "restored");
      awaitRow(server, "select from table_partition where filled is not null having count(*) = 0");
      refusesWhatIsNewer(server);
    }
  }

  @Test
  void whatIsNoBackupIsRefusedBeforeAFolderIsMade() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.zip"), "not a zip");
    Path data = folder.resolve("data");

    assertThat(Jar.run("restore", file.toString(), "--data", data.toString()).failureLine())
        .contains("no Forktrail backup");
    assertThat(data).doesNotExist();
    assertThat(Jar.run("backup", file.toString()).failureLine()).contains("exists");
  }

  private void refusesADamagedBackup(Outside postgres) throws IOException, SQLException {
    Path damaged = Files.copy(StoredSet.BACKUP, folder.resolve("damaged.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(damaged)) {
      Files.delete(zip.getPath("tables/webhook.txt"));
    }
    try (var restore = new Restore(damaged);
        Connection database = postgres.connect()) {
      assertThatThrownBy(() -> restore.into(database))
          .hasMessageContaining("lacks tables/webhook.txt");
    }
    assertThat(postgres.query(Contents.TABLES)).isEmpty();
  }

  private static void answersAsStored(ServerProcess server) throws IOException {
    assertThat(StoredSet.answers().properties())
        .isNotEmpty()
        .allSatisfy(
            stored -> {
              JsonNode now = StoredSet.ask(server, stored.getKey());
              assertThat(StoredSet.holds(now, stored.getValue()))
                  .as("%s%nwas %.600s%nis  %.600s", stored.getKey(), stored.getValue(), now)
                  .isTrue();
            });
    for (String route :
        List.of("health/problems", "health/devices", "health/accuracy", "phones", "occupancy")) {
      StoredSet.ask(server, "/api/v1/sites/demo/" + route);
    }
    assertThat(StoredSet.ask(server, "/api/epcis/events").findValues("eventID")).isNotEmpty();
  }

  /** Writes are applied and fed, phones are tracked, and generated ids are new. */
  private static void goesOn(SmallSite site, String token, String name) {
    done(
        site.bearing(token)
            .body(Map.of("article", Chores.AWKWARD_TEXT, "lot", name))
            .put("/pallets/" + SmallSite.SSCC));
    site.bearing(token).get("/pallets/" + SmallSite.SSCC).then().body("lot", equalTo(name));
    assertThat(
            site.bearing(token)
                .get("/events?type=pallet&limit=500")
                .jsonPath()
                .getList("items.data.lot"))
        .contains(name);
    done(site.admin().body(Map.of("x", 1, "y", 2)).put("/survey/points/" + name));

    Instant now = Instant.now().minusSeconds(1);
    // After a long silence, the tracker does not take the word of one timestamp.
    var fixes =
        Stream.of(now.minusMillis(200), now)
            .map(time -> Map.of("time", time.toString(), "x", 25, "y", 20, "deviationM", 0.1))
            .toList();
    done(
        site.bearing(token)
            .body(Map.of("stream", name, "sequence", 0, "positions", fixes))
            .post("/forklifts/FL1/fixes"));
    await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () ->
                !site.bearing(token)
                    .get("/forklifts/FL1/track?from=" + now.minusMillis(1))
                    .jsonPath()
                    .getList("items")
                    .isEmpty());
  }

  private static Map<String, List<String>> backUpUnderWrites(
      RequestSpecification writer, Outside postgres, Path file) throws Exception {
    var stop = new AtomicBoolean();
    var writes =
        CompletableFuture.runAsync(
            () -> {
              for (int lot = 0; !stop.get(); lot++) {
                done(writer.body(Map.of("lot", "L" + lot)).put("/pallets/" + SmallSite.SSCC));
              }
            });
    try (Connection database = postgres.connect()) {
      awaitAStep(postgres);
      Backup.write(database, file);
      awaitAStep(postgres);
      stop.set(true);
      writes.join();
      return Contents.of(database);
    } finally {
      stop.set(true);
    }
  }

  private static void awaitAStep(Outside postgres) throws SQLException {
    String last = "select max(id) from pallet_step where site = 'demo'";
    List<String> before = postgres.query(last);
    await().atMost(Duration.ofMinutes(2)).until(() -> !postgres.query(last).equals(before));
  }

  private void refusesWhatIsNewer(ServerProcess server) {
    String data = server.dataFolder().toString();
    String file = folder.resolve("newer.zip").toString();
    Path unmade = folder.resolve("third");
    server.database().query(NEWER);
    assertThat(Jar.run("backup", file, "--data", data).out()).startsWith("Wrote");
    server.stop();

    assertThat(Jar.run("serve", "--port", "0", "--data", data).failureLine())
        .contains("newer Forktrail", "V999__later.sql");
    assertThat(Jar.run("restore", file, "--data", unmade.toString()).failureLine())
        .contains("newer Forktrail", "V999__later.sql");
    assertThat(unmade).doesNotExist();
  }
}
