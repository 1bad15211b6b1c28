package dev.forktrail.app.cli;

import dev.forktrail.recording.archive.RecordingZip;
import dev.forktrail.recording.track.TrackMethod;
import dev.forktrail.recording.track.TrackRecording;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the tracks of a recording. */
@Command(
    name = "locate",
    description = "Tracks the phones of a recording and prints their positions as CSV.",
    mixinStandardHelpOptions = true)
public final class LocateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder or zip file with ranges.csv and access-points.csv.")
  private Path recording;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Seeds the filter; one seed always gives the same output (default: 1).")
  private long seed;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. fused (the default) is the server's method; the others are baselines.")
  private TrackMethod method = TrackMethod.FUSED;

  @Option(
      names = "--smooth",
      description =
          "Prints the smoothed history, which also uses later input, in place of the live positions.")
  private boolean smooth;

  @Override
  public Integer call() {
    if (smooth && !method.smooths()) {
      throw new ParameterException(
          spec.commandLine(),
          "--smooth needs --method fused: the baseline " + method + " keeps no history");
    }
    TrackRecording read = RecordingZip.read(recording, TrackRecording::read);
    read.requireInputFor(method);
    read.writePositions(method.newTracker(seed), smooth, spec.commandLine().getOut());
    return 0;
  }
}
