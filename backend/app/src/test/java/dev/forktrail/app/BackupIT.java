package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.lessThan;

import dev.forktrail.app.support.EmbeddedPostgres;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
  private static final String AWKWARD_TEXT = "Päper \\N \\. 'x' \"y\"";

  /** A running server writes these by itself, from the clock's ticks or in the background. */
  private static final String RESTLESS =
      "journal.*|engine_.*|.*(activity|route|traffic|horizon|device|problem).*|event";

  @TempDir Path folder;

  @Test
  void aRunningServersBackupIsRestoredWholeAndANewerDatabaseIsRefused() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    String file = folder.resolve("backup.zip").toString();
    String token;
    String siteId;
    Map<String, List<String>> before;
    try (ServerProcess server = ServerProcess.serve(first)) {
      SmallSite site = SmallSite.on(server);
      siteId = site.id();
      token = site.integrationToken();
      site.bearing(token)
          .body(Map.of("article", AWKWARD_TEXT, "zone", "hall"))
          .put("/pallets/" + SmallSite.SSCC)
          .then()
          .statusCode(201);
      markPoint(site, "A");
      before = contentsOf(server.database());

      assertThat(Jar.run("backup", file, "--data", first.toString()).out()).startsWith("Wrote");
      assertThat(Jar.run("backup", file, "--data", first.toString()).failureLine())
          .contains("exists");
    }

    assertThat(Jar.run("restore", file, "--data", second.toString()).out()).startsWith("Restored");
    assertThat(Jar.run("restore", file, "--data", second.toString()).failureLine())
        .contains("already has tables");
    try (ServerProcess server = ServerProcess.serve(second)) {
      assertThat(contentsOf(server.database())).isEqualTo(before);
      var site = new SmallSite(server, siteId);
      site.bearing(token)
          .get("/pallets/" + SmallSite.SSCC)
          .then()
          .body("article", equalTo(AWKWARD_TEXT));
      site.bearing(token).body("{}").put("/pallets/" + SmallSite.SSCC).then().statusCode(200);
      markPoint(site, "B");
      assertThat(server.database().query("select distinct ordinal from survey_point")).hasSize(2);
      server
          .database()
          .query(
              "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'db/migration/V999__later.sql', 0, 'x', now(), 0, true)");
    }
    assertThat(Jar.run("serve", "--port", "0", "--data", second.toString()).failureLine())
        .contains("newer Forktrail", "V999__later.sql");
  }

  @Test
  void whatIsNoBackupIsRefusedBeforeAFolderIsMade() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.zip"), "not a zip");
    Path data = folder.resolve("data");

    assertThat(Jar.run("restore", file.toString(), "--data", data.toString()).failureLine())
        .contains("no Forktrail backup");
    assertThat(data).doesNotExist();
  }

  private static void markPoint(SmallSite site, String name) {
    site.admin()
        .body("{\"x\": 1, \"y\": 2}")
        .put("/survey/points/" + name)
        .then()
        .statusCode(lessThan(300));
  }

  private static Map<String, List<String>> contentsOf(EmbeddedPostgres database) {
    Map<String, List<String>> contents = new TreeMap<>();
    for (String table :
        database.query("select tablename from pg_tables where schemaname = 'public'")) {
      contents.put(
          table,
          table.matches(RESTLESS)
              ? List.of()
              : database.query("select r::text from " + table + " r order by 1"));
    }
    contents.put(
        "keys",
        database.query(
            "select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1"));
    contents.put(
        "triggers",
        database.query(
            "select tgname || tgenabled::text from pg_trigger where not tgisinternal order by 1"));
    return contents;
  }
}
