package dev.forktrail.benchmarks.dashboard;

import dev.forktrail.benchmarks.server.CpuTime;
import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the live page against the real server. It fails if a target is missed. */
@Command(
    name = "dashboard-check",
    description = "Counts the map's frames, and the server's CPU time with and without dashboards.",
    showDefaultValues = true,
    sortOptions = false)
public final class DashboardCheck implements Callable<Integer> {
  enum Part {
    FRAMES,
    CPU,
    BOTH
  }

  private static final double TARGET_FRAMES_PER_S = 30;
  private static final double TARGET_ADDED_SHARE = 0.2;
  private static final int DASHBOARDS = 20;
  private static final int GATES = 20;
  private static final String BUSY_SITE = "busy";

  @Spec private CommandSpec spec;

  @Option(names = "--only", paramLabel = "frames|cpu", description = "The part to run.")
  private Part part = Part.BOTH;

  @Option(names = "--forklifts", paramLabel = "N", description = "Simulated in the CPU part.")
  private int forklifts = 100;

  @Option(names = "--seconds", paramLabel = "S", description = "Of each CPU measurement.")
  private int seconds = 20;

  @Option(names = "--chromium", paramLabel = "FILE", description = "The browser.")
  private Path chromium = Path.of("/usr/bin/chromium");

  @Option(names = "--jar", paramLabel = "FILE", description = "The server, instead of ./forktrail.")
  private @Nullable Path jar;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (forklifts < 1 || forklifts > 1000 || seconds < 5 || seconds > 3600) {
      throw new ParameterException(
          spec.commandLine(), "--forklifts is 1 to 1000, and --seconds is 5 to 3600");
    }
    if (!Files.isExecutable(chromium)) {
      throw new ParameterException(
          spec.commandLine(), "There is no browser at " + chromium + "; name one with --chromium");
    }
    try (var server = new TrialServer(jar);
        var screens = new Screens(chromium, server)) {
      boolean smooth = part == Part.CPU || drawsSmoothly(server, screens);
      boolean cheap = part == Part.FRAMES || costsLittle(server, screens);
      return smooth && cheap ? 0 : 1;
    }
  }

  private static boolean drawsSmoothly(TrialServer server, Screens screens)
      throws IOException, InterruptedException {
    LargeSite.create(server);
    print("%d forklifts and %,d pallets at 1920 x 1080", LargeSite.FORKLIFTS, LargeSite.PALLETS);
    print("%-22s %10s %22s", "View", "frames/s", "page's CPU ms/frame");
    boolean met = true;
    for (FrameRate rate : FrameRate.measure(screens)) {
      print("%-22s %10.1f %22.1f", rate.view(), rate.perS(), rate.cpuMsPerFrame());
      met &= rate.perS() >= TARGET_FRAMES_PER_S;
    }
    print("The target of %.0f frames a second is %s", TARGET_FRAMES_PER_S, verdict(met));
    return met;
  }

  /** The dashboards come first, so whatever the server gains by warming up counts against them. */
  private boolean costsLittle(TrialServer server, Screens screens) throws IOException {
    var scenario = new Scenario(1, forklifts, GATES, Scenario.DEFAULT.band());
    var options = SimulationOptions.of(server.address, "admin", server.password);
    try (var simulation = Simulation.start(options.withSite(BUSY_SITE).withScenario(scenario))) {
      screens.openDashboards(BUSY_SITE, DASHBOARDS);
      print("%d forklifts with phones and %d gates, in %% of one core", forklifts, GATES);
      print("%-22s %10s %10s %10s", "Dashboards", "Java", "database", "(JIT)");
      double watched = load(server, simulation, DASHBOARDS);
      screens.closeDashboards();
      double added = watched / load(server, simulation, 0) - 1;
      boolean met = added < TARGET_ADDED_SHARE;
      print(
          "They add %.0f%%. The target of under %.0f%% is %s",
          100 * added, 100 * TARGET_ADDED_SHARE, verdict(met));
      return met;
    }
  }

  private double load(TrialServer server, Simulation simulation, int dashboards)
      throws IOException {
    simulation.runFor(Duration.ofSeconds(seconds / 4));
    CpuTime before = server.cpuTime();
    simulation.runFor(Duration.ofSeconds(seconds));
    CpuTime.Load load = server.cpuTime().since(before);
    print(
        "%-22d %10.1f %10.1f %10.1f",
        dashboards, 100 * load.java(), 100 * load.database(), 100 * load.compiler());
    return load.java() + load.database();
  }

  private static String verdict(boolean met) {
    return met ? "met" : "missed";
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
