package dev.forktrail.benchmarks.shift;

import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores the stock records over a simulated shift. */
@Command(
    name = "shift-check",
    description = "Scores the stock records over a simulated shift.",
    showDefaultValues = true,
    sortOptions = false)
public final class ShiftCheck implements Callable<Integer> {
  private static final int MOST_MOVES = 30_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--moves",
      paramLabel = "N",
      description = "At least so many pallets are put down.")
  private int moves = 3000;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds stock, traffic and radio.")
  private long seed = 1;

  @Option(
      names = "--gate-outages",
      description = "Takes each gate down for about one minute in 11.")
  private boolean gateOutages;

  @Option(names = "--wrong", description = "Lists each wrong pallet's steps beside the truth.")
  private boolean wrong;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    CommandLine console = spec.commandLine();
    if (moves < 1 || moves > MOST_MOVES) {
      throw new ParameterException(console, "--moves must be from 1 to " + MOST_MOVES);
    }
    Scenario usual = Scenario.DEFAULT;
    var run =
        new ShiftRun(
            new Scenario(seed, usual.forklifts(), usual.gates(), usual.band()), moves, gateOutages);
    run.work(console.getErr()::println);
    if (wrong) {
      new Faults(run).print(console.getOut());
    }
    new Report(run, console.getOut()).print();
    return 0;
  }
}
