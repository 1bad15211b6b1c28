package dev.forktrail.benchmarks.load;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the real server under a large site's load. It fails if a target is missed. */
@Command(
    name = "load-check",
    description = "Drives the server over LLRP and HTTP, and measures how it keeps up.",
    showDefaultValues = true,
    sortOptions = false)
public final class LoadCheck implements Callable<Integer> {
  private static final int MOST_READS_PER_GATE_S = 500;

  @Spec private CommandSpec spec;

  @Option(
      names = "--forklifts",
      paramLabel = "N",
      split = ",",
      description = "With several, gates and reads are those of the largest, and shrink with it.")
  private List<Integer> forklifts = List.of(300);

  @Option(names = "--gates", paramLabel = "N", description = "Each with a reader.")
  private int gates = 50;

  @Option(names = "--reads", paramLabel = "N", description = "A second, of all gates.")
  private int reads = 20_000;

  @Option(names = "--minutes", paramLabel = "M", description = "From 60, memory must be flat.")
  private double minutes = 10;

  @Option(names = "--warm-up", paramLabel = "S", description = "Seconds of full load before that.")
  private int warmUpS = 60;

  @Option(names = "--java-option", paramLabel = "OPTION", description = "For the server's JVM.")
  private List<String> javaOptions = List.of();

  @Option(names = "--tapes", paramLabel = "FOLDER", description = "Keeps the simulated data.")
  private Path tapes =
      Path.of(System.getProperty("forktrail.root", "."), "benchmarks/target/tapes");

  @Option(names = "--jar", paramLabel = "FILE", description = "The server, instead of ./forktrail.")
  private @Nullable Path jar;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException, ExecutionException {
    List<Integer> fleets = forklifts.stream().sorted().distinct().toList();
    var largest = new Size(fleets.get(fleets.size() - 1), gates, reads);
    require(fleets.get(0) >= 1 && largest.forklifts() <= 2000, "--forklifts is 1 to 2000");
    require(gates >= 1 && gates <= 500, "--gates is 1 to 500");
    require(
        reads >= gates && reads <= gates * MOST_READS_PER_GATE_S,
        "--reads is 1 to " + MOST_READS_PER_GATE_S + " for each gate");
    require(minutes >= 0.1 && minutes <= 600, "--minutes is 0.1 to 600");
    require(warmUpS >= 5 && warmUpS <= 600, "--warm-up is 5 to 600");
    List<String> options = Stream.concat(Stream.of("-Xmx900m"), javaOptions.stream()).toList();
    var report = new Report();
    List<Outcome> runs = new ArrayList<>();
    for (int fleet : fleets) {
      int measuredS = (int) Math.round(60 * minutes);
      runs.add(new LoadRun(largest.scaledTo(fleet), warmUpS, measuredS, tapes, jar, options).run());
      report.add(runs.get(runs.size() - 1));
    }
    if (runs.size() > 1) {
      report.compare(runs);
    }
    return report.allMet() ? 0 : 1;
  }

  private void require(boolean valid, String rule) {
    if (!valid) {
      throw new ParameterException(spec.commandLine(), rule);
    }
  }
}
