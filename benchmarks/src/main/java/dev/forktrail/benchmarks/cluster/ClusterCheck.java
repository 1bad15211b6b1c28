package dev.forktrail.benchmarks.cluster;

import dev.forktrail.benchmarks.crash.Timeline;
import dev.forktrail.benchmarks.crash.Verification;
import dev.forktrail.benchmarks.server.ProductOptions;
import dev.forktrail.simulator.SimulationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The cluster's test, as a command. */
@Command(
    name = "cluster-check",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Moves one machine to three servers on Kafka, kills one and freezes another under load, and verifies the outcome.")
public final class ClusterCheck implements Callable<Integer> {
  private static final Duration GO_ON_WITHIN = Duration.ofSeconds(30);

  @Option(names = "--sites", paramLabel = "N", description = "Warehouses, each with an edge agent.")
  int sites = 8;

  @Option(names = "--forklifts", paramLabel = "N", description = "For each site.")
  int forklifts = 4;

  @Option(names = "--gates", paramLabel = "N", description = "For each site.")
  int gates = 2;

  @Mixin ProductOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    if (sites < 8 || forklifts < 2 || gates < 1) {
      System.err.println("It takes at least 8 sites, 2 forklifts and 1 gate.");
      return 2;
    }
    Path kept = Files.createTempDirectory("forktrail-cluster");
    System.out.println("The ledger and the logs go to " + kept);
    try (var run = new ClusterRun(options.product(), kept.resolve("ledger.jsonl"))) {
      try {
        ClusterRun.Takeovers took = run.work(sites, forklifts, gates, new Timeline());
        Verification outcome = run.verify();
        System.out.print(outcome.report());
        boolean inTime =
            Collections.max(List.of(took.afterKill(), took.afterFreeze())).compareTo(GO_ON_WITHIN)
                <= 0;
        System.out.println(
            inTime ? "All sites went on within 30 s." : "MISSED: a site took over 30 s to go on.");
        return outcome.passed() && inTime ? 0 : 1;
      } catch (IOException | SimulationException failure) {
        System.out.println("FAILED: " + failure.getMessage());
        return 1;
      } finally {
        Files.writeString(kept.resolve("servers.log"), run.cluster.logs());
      }
    }
  }
}
