package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.EmbeddedPostgres;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Databases of their own in the shared server's PostgreSQL play the external one. */
class ExternalDatabaseIT {
  private static final String LOCK_HOLDER =
      "SELECT pid FROM pg_locks JOIN pg_database d ON d.oid = database"
          + " WHERE locktype = 'advisory' AND granted AND datname = 'outside'";

  private final EmbeddedPostgres postgres = SharedServer.get().database();
  @TempDir Path folder;

  @Test
  void oneServerHoldsTheDatabaseAlsoAfterItsConnectionBroke() {
    String password = "p${a}$$s\\$ w,d";
    postgres.query("CREATE ROLE ann LOGIN PASSWORD '" + password + "'");
    postgres.query("CREATE DATABASE outside OWNER ann");
    var environment =
        Map.of(
            "FORKTRAIL_DB_URL",
            "postgresql://ann@127.0.0.1:" + postgres.port() + "/outside",
            "FORKTRAIL_DB_PASSWORD",
            password);
    try (var server = new ServerProcess("serve", folder.resolve("first"), environment).start()) {
      server.admin().get("/api/v1/sites").then().statusCode(200);
      assertThat(server.database().folder()).doesNotExist();

      List<String> holder = postgres.query(LOCK_HOLDER);
      postgres.query("SELECT pg_terminate_backend(" + holder.get(0) + ")");
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> postgres.query(LOCK_HOLDER), now -> !now.isEmpty() && !now.equals(holder));

      assertThat(failureOfServe(environment)).contains("/outside is in use by another Forktrail");
    }
  }

  @Test
  void userWhoMayNotCreateTablesIsOneLine() {
    postgres.query("CREATE ROLE guest LOGIN PASSWORD 'guest'");
    postgres.query("CREATE DATABASE foreign_owned");
    String url = postgres.jdbcUrl("foreign_owned") + "?user=guest&password=guest";
    assertThat(failureOfServe(Map.of("FORKTRAIL_DB_URL", url))).contains("permission denied");
  }

  private String failureOfServe(Map<String, String> environment) {
    return Jar.run(environment, "serve", "--port", "0", "--data", folder.toString()).failureLine();
  }
}
