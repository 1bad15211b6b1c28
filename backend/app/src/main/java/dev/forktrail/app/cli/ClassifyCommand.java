package dev.forktrail.app.cli;

import dev.forktrail.recording.archive.RecordingZip;
import dev.forktrail.recording.gate.GateMethod;
import dev.forktrail.recording.gate.GateRecording;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
      paramLabel = "DIR-or-FILE",
      description =
          "A folder or zip file with reads.csv, a single such file, or an Impinj ItemTest export.")
  private Path recording;

  @Option(
      names = "--method",
      paramLabel = "fused|slope",
      description = "fused (the default) is the server's method; slope is the published baseline.")
  private GateMethod method = GateMethod.FUSED;

  @Override
  public Integer call() {
    RecordingZip.read(recording, GateRecording::read)
        .writeCrossings(method, spec.commandLine().getOut());
    return 0;
  }
}
