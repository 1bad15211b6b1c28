package dev.forktrail.benchmarks.crash;

import dev.forktrail.benchmarks.server.ProductOptions;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SimulationException;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The crash test, as a command. */
@Command(
    name = "crash-check",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Kills the server and PostgreSQL under load, then verifies that nothing is lost, doubled or changed.")
public final class CrashCheck implements Callable<Integer> {
  private static final int ENCOUNTERS_PER_HOUR = 120;

  @Option(
      names = "--server-kills",
      paramLabel = "N",
      description = "How often the server gets SIGKILL.")
  int serverKills = 30;

  @Option(
      names = "--database-kills",
      paramLabel = "N",
      description = "How often PostgreSQL gets SIGKILL.")
  int databaseKills = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Sets the warehouses, and the kills' order and moments.")
  long seed = 1;

  @Option(names = "--sites", paramLabel = "N", description = "Warehouses that work at once.")
  int sites = 1;

  @Option(names = "--forklifts", paramLabel = "N", description = "For each site.")
  int forklifts = 6;

  @Option(names = "--gates", paramLabel = "N", description = "For each site.")
  int gates = 3;

  @Mixin ProductOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (serverKills < 0 || databaseKills < 0 || sites < 1 || forklifts < 2 || gates < 1) {
      System.err.println("It takes 0 or more kills, and at least 1 site, 2 forklifts and 1 gate.");
      return 2;
    }
    Map<String, Scenario> warehouses = new LinkedHashMap<>();
    for (int i = 0; i < sites; i++) {
      warehouses.put(
          "crash" + (i + 1),
          new Scenario(seed + i, forklifts, gates, Band.ETSI).withEncounters(ENCOUNTERS_PER_HOUR));
    }
    Path kept = Files.createTempDirectory("forktrail-crash");
    System.out.println("The ledger and the server's log go to " + kept);
    try (var run = new CrashRun(options.product(), kept.resolve("ledger.jsonl"))) {
      try {
        run.work(warehouses, Blow.plan(serverKills, databaseKills, seed), new Timeline());
        Verification outcome = run.verify();
        System.out.print(outcome.report());
        return outcome.passed() ? 0 : 1;
      } catch (IOException | SimulationException failure) {
        System.out.println("FAILED: " + failure.getMessage());
        return 1;
      } finally {
        Files.writeString(kept.resolve("server.log"), run.server.log());
      }
    }
  }
}
