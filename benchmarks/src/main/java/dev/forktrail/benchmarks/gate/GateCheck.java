package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.gate.slope.SlopeRule;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores the gates on simulated passes that reach the engine over LLRP. */
@Command(
    name = "gate-check",
    description = "Scores the gates on simulated passes that reach the engine over LLRP.",
    showDefaultValues = true,
    sortOptions = false)
public final class GateCheck implements Callable<Integer> {
  private static final int MOST_PASSES = 20_000;

  enum Method {
    STANDARD,
    SLOPE;

    CrossingDetector detector() {
      return this == SLOPE ? new SlopeRule() : new GateWatcher();
    }
  }

  @Spec private CommandSpec spec;

  @Option(names = "--passes", paramLabel = "N", description = "At least so many cross a gate.")
  private int passes = 2000;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds traffic and radio.")
  private long seed = 1;

  @Option(names = "--method", paramLabel = "standard|slope", description = "The classifier.")
  private Method method = Method.STANDARD;

  @Option(names = "--record", paramLabel = "DIR", description = "Writes a recording of each run.")
  private @Nullable Path recordings;

  @Option(names = "--quiet", description = "Leaves out the list of wrong passes.")
  private boolean quiet;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    if (passes < 1 || passes > MOST_PASSES) {
      throw new ParameterException(spec.commandLine(), "--passes must be from 1 to " + MOST_PASSES);
    }
    Report report = new Report(run(passes, seed, method, recordings), spec.commandLine().getOut());
    if (!quiet) {
      report.printFaults();
    }
    report.printTables();
    return 0;
  }

  /** On each band, a quarter of the passes are warehouse traffic and the rest are staged. */
  static List<Run> run(int passes, long seed, Method method, @Nullable Path recordings)
      throws IOException {
    SplittableRandom seeds = new SplittableRandom(seed);
    Scenario usual = Scenario.DEFAULT;
    int perBand = (passes + 1) / 2;
    List<Run> runs = new ArrayList<>();
    for (Band band : Band.values()) {
      for (boolean staged : new boolean[] {false, true}) {
        var scenario =
            new Scenario(seeds.nextLong(), usual.forklifts(), usual.gates(), band, staged);
        int share = staged ? perBand - perBand / 4 : perBand / 4;
        runs.add(new Run(scenario, share, method.detector(), recordings));
      }
    }
    return runs;
  }
}
