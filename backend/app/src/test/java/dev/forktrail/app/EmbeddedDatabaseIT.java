package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.EmbeddedPostgres;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedDatabaseIT {
  @ParameterizedTest
  @CsvSource({
    "fsync, on",
    "synchronous_commit, on",
    "listen_addresses, 127.0.0.1",
    "unix_socket_directories, ''"
  })
  void isDurableAndLocal(String setting, String value) {
    assertThat(SharedServer.get().database().query("SHOW " + setting)).containsExactly(value);
  }

  @Test
  void letsNoOneInWithoutThePassword() {
    EmbeddedPostgres database = SharedServer.get().database();
    assertThat(database.query("SELECT DISTINCT auth_method FROM pg_hba_file_rules"))
        .containsExactly("scram-sha-256");
    assertThatThrownBy(
            () -> DriverManager.getConnection(database.jdbcUrl("postgres"), "forktrail", "guess"))
        .hasMessageContaining("password authentication failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"postgres/password", "session-key"})
  void secretsAreForTheOwnerOnly(String name) throws IOException {
    Path file = SharedServer.get().dataFolder().resolve(name);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(SharedServer.get().log()).doesNotContain(Files.readString(file).strip());
  }

  @Test
  void keepsItsDataThroughEveryWayOfEnding(@TempDir Path folder) throws IOException {
    try (var server = new ServerProcess("serve", folder.resolve("Ann's data folder"), Map.of())) {
      EmbeddedPostgres database = server.database();

      server.launch();
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofMillis(10))
          .ignoreExceptions()
          .until(() -> isCreatingTheCluster(database.folder()));
      server.kill();
      server.start();
      database.query("CREATE TABLE kept AS SELECT 'first' AS word");

      ProcessHandle survivor = database.process().orElseThrow();
      server.kill();
      server.start();
      assertThat(database.process().orElseThrow()).isNotEqualTo(survivor);
      database.query("INSERT INTO kept VALUES ('second')");

      server.stop();
      assertThat(database.pidFile()).doesNotExist();
      assertThat(server.log()).doesNotContain("ERROR", "Exception");

      // After a power cut the file is still there, and its process id may be another program's.
      Process stranger = new ProcessBuilder("sleep", "600").start();
      try {
        Files.writeString(database.pidFile(), stranger.pid() + "\n");
        server.start();
        assertThat(stranger.isAlive()).isTrue();
      } finally {
        stranger.destroy();
      }
      assertThat(database.query("SELECT word FROM kept")).containsOnly("first", "second");
    }
  }

  private static boolean isCreatingTheCluster(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(entry -> Files.exists(entry.resolve("PG_VERSION")));
    }
  }
}
