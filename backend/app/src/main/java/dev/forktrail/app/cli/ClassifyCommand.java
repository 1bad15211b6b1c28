package dev.forktrail.app.cli;

import dev.forktrail.recording.gate.GateRecording;
import dev.forktrail.recording.table.TableException;
import java.io.PrintWriter;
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
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class ClassifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder with reads.csv, and optionally forklift-tags.csv and site.json.")
  private Path recording;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    String failure;
    try {
      GateRecording.read(recording).writeCrossings(out);
      if (!out.checkError()) {
        return 0;
      }
      failure = "Cannot write to standard output";
    } catch (TableException e) {
      failure = e.getMessage();
    }
    spec.commandLine().getErr().println(failure);
    return 1;
  }
}
