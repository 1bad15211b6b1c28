package dev.forktrail.benchmarks.crash;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.benchmarks.Benchmarks;
import dev.forktrail.benchmarks.crash.load.Load;
import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One server, loaded and struck. It is left running, so that its database can be verified. */
final class CrashRun implements AutoCloseable {
  /** What the verifier's process printed, and whether it found all in order. */
  record Outcome(boolean passed, String report) {}

  final TrialServer server;
  private final Duration firstStart;
  private final Path ledger;

  CrashRun(@Nullable Path jar, List<String> javaOptions, Path ledger)
      throws IOException, InterruptedException {
    this.ledger = ledger;
    long startNs = System.nanoTime();
    server = new TrialServer(jar, javaOptions.toArray(String[]::new));
    firstStart = Duration.ofNanos(System.nanoTime() - startNs);
  }

  void work(Map<String, Scenario> sites, List<Blow> blows, Consumer<String> progress)
      throws IOException, InterruptedException {
    try (var load = new Load(List.of(server.address), ledger)) {
      load.start(sites, server.password);
      var killer = new Killer(server, firstStart, progress);
      for (Blow blow : blows) {
        killer.deal(blow);
      }
      killer.awaitReady();
      load.awaitCrossings();
      load.finish();
    }
  }

  /** In a process of its own, which gets the ledger's path and the database's address. */
  Outcome verify() throws IOException, InterruptedException {
    var command =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                Benchmarks.class.getName(),
                "crash-verify",
                "--ledger=" + ledger,
                "--database=" + server.jdbcUrl())
            .redirectErrorStream(true);
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    command.environment().put("PGPASSWORD", server.databasePassword());
    Process verifier = command.start();
    String report = new String(verifier.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(verifier.waitFor() == 0, report);
  }

  @Override
  public void close() {
    server.close();
  }
}
