package dev.forktrail.app.cli;

import dev.forktrail.recording.gate.GateRecording;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the crossings of a recording. */
@Command(
    name = "classify",
    description = "Finds the gate crossings in a recording of tag reads and prints them as CSV.",
    mixinStandardHelpOptions = true)
public final class ClassifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder with reads.csv, and optionally forklift-tags.csv and site.json.")
  private Path recording;

  @Override
  public Integer call() {
    GateRecording.read(recording).writeCrossings(spec.commandLine().getOut());
    return 0;
  }
}
