package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
  @TempDir Path folder;

  @Test
  void versionPrintsNothingElse() {
    Jar.Result result = Jar.run("--version");
    assertThat(result.out()).matches("forktrail \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(result.err()).isEmpty();
    assertThat(result.exitCode()).isZero();
  }

  @Test
  void helpNamesEveryCommand() {
    assertThat(Jar.run("--help").out())
        .contains("  serve ", "  demo ", "  simulate ", "  locate ", "  classify ", "  decode ");
  }

  @Test
  void unknownOptionIsOneLine() {
    assertThat(Jar.run("serve", "--prot", "1").failureLine())
        .contains("--prot", "forktrail serve --help");
  }

  @Test
  void portInUseIsOneLine() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(taken.getLocalPort());
      assertThat(Jar.run("serve", "--port", port, "--data", folder.toString()).failureLine())
          .contains("port " + port + " is already in use");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void dataFolderInUseIsOneLineAndLeavesItsServerAlone() {
    ServerProcess first = SharedServer.get();
    assertThat(serve(first.dataFolder(), Map.of())).contains("is in use by another Forktrail");
    first.anonymous().get("/q/health/ready").then().statusCode(200);
  }

  @Test
  void unwritableDataFolderIsOneLine() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThat(serve(file.resolve("data"), Map.of())).contains("cannot write to the data folder");
  }

  @Test
  void dataFolderThatAShellWouldMisreadIsOneLine() {
    assertThat(serve(folder.resolve("$stock"), Map.of())).contains("whose path holds");
  }

  @Test
  void shortSessionKeyIsOneLine() {
    assertThat(serve(folder, Map.of("FORKTRAIL_SESSION_KEY", "short")))
        .contains("at least 32 characters");
  }

  @Test
  void unreachableDatabaseIsOneLineWithoutThePassword() {
    String place = "127.0.0.1:" + ServerProcess.freePort() + "/stock";
    assertThat(serve(folder, Map.of("FORKTRAIL_DB_URL", "postgres://ann:hunter2@" + place)))
        .contains("cannot connect to the database " + place, "refused")
        .doesNotContain("hunter2");
  }

  @Test
  void silentDatabaseIsOneLine() throws IOException {
    try (var silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String url = "postgres://127.0.0.1:" + silent.getLocalPort() + "/stock";
      assertThat(serve(folder, Map.of("FORKTRAIL_DB_URL", url)))
          .contains("cannot connect to the database", "timed out");
    }
  }

  @Test
  void refusingDatabaseIsOneLineWithoutThePassword() {
    String url = SharedServer.get().database().jdbcUrl("postgres") + "?password=hunter2";
    assertThat(serve(folder, Map.of("FORKTRAIL_DB_URL", url)))
        .contains("password authentication failed")
        .doesNotContain("hunter2");
  }

  private static String serve(Path data, Map<String, String> environment) {
    return Jar.run(environment, "serve", "--port", "0", "--data", data.toString()).failureLine();
  }
}
