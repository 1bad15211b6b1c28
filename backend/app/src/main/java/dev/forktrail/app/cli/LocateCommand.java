package dev.forktrail.app.cli;

import dev.forktrail.recording.table.TableException;
import dev.forktrail.recording.track.TrackRecording;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the tracks of a recording. */
@Command(
    name = "locate",
    description = "Tracks the phones of a recording and prints their positions as CSV.",
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class LocateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder with ranges.csv and access-points.csv.")
  private Path recording;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Seeds the filter; one seed always gives the same output (default: 1).")
  private long seed;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    try {
      TrackRecording.read(recording).writePositions(seed, out);
    } catch (TableException e) {
      return fail(e.getMessage());
    }
    return out.checkError() ? fail("Cannot write to standard output") : 0;
  }

  private int fail(String message) {
    spec.commandLine().getErr().println(message);
    return 1;
  }
}
