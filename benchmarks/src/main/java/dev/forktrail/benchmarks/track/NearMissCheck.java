package dev.forktrail.benchmarks.track;

import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores the near misses that the engine finds from phones, in staged and in ordinary traffic. */
@Command(
    name = "near-miss-check",
    description = "Scores near misses in staged and ordinary simulated traffic against true paths.",
    showDefaultValues = true)
public final class NearMissCheck implements Callable<Integer> {
  private static final int LONGEST_S = 3600;

  /** More than the fleet has time for, so it does nothing else. */
  static final int ENCOUNTERS_PER_HOUR = 1000;

  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the first run of each sort.")
  private long seed = 11;

  @Option(names = "--ordinary", paramLabel = "N", description = "Runs of ordinary work.")
  private int ordinaryRuns = 8;

  @Option(names = "--staged", paramLabel = "N", description = "Runs of staged encounters.")
  private int stagedRuns = 3;

  @Option(names = "--duration", paramLabel = "S", description = "Simulated seconds in each run.")
  private int durationS = LONGEST_S;

  @Option(names = "--list", description = "Prints each true conflict and each report.")
  private boolean list;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    if (durationS < 1 || durationS > LONGEST_S) {
      throw new ParameterException(spec.commandLine(), "--duration must be from 1 to " + LONGEST_S);
    }
    if (ordinaryRuns < 0 || stagedRuns < 0 || (ordinaryRuns == 0 && stagedRuns == 0)) {
      throw new ParameterException(
          spec.commandLine(), "--ordinary and --staged must be 0 or more, and not both 0");
    }
    var report = new NearMissReport();
    for (int run = 0; run < stagedRuns; run++) {
      report.add(run(seed + run, ENCOUNTERS_PER_HOUR));
    }
    for (int run = 0; run < ordinaryRuns; run++) {
      report.add(run(seed + run, 0));
    }
    report.print(spec.commandLine().getOut());
    return 0;
  }

  private NearMissRun run(long runSeed, int encountersPerHour) throws IOException {
    Scenario usual = Scenario.DEFAULT;
    var scenario = new Scenario(runSeed, usual.forklifts(), usual.gates(), usual.band());
    NearMissRun run = NearMissRun.of(scenario.withEncounters(encountersPerHour), durationS);
    if (list) {
      PrintWriter out = spec.commandLine().getOut();
      out.println((encountersPerHour > 0 ? "Staged" : "Ordinary") + ", seed " + runSeed);
      for (var one : run.truth()) {
        out.println((run.reported().stream().anyMatch(one::matches) ? "found  " : "missed ") + one);
      }
      for (var miss : run.reported()) {
        boolean real = run.truth().stream().anyMatch(one -> one.matches(miss));
        out.println((real ? "real   " : "false  ") + miss);
      }
    }
    return run;
  }
}
