package dev.forktrail.app.cli;

import dev.forktrail.llrp.Capture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a capture's tag reads, with the decoder that the server uses. */
@Command(
    name = "decode",
    mixinStandardHelpOptions = true,
    description = "Print the tag reads in captured LLRP messages as a recording's reads.csv.")
public final class DecodeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "LLRP messages back to back, as a reader sent them.")
  Path file;

  @Option(
      names = "--gate",
      paramLabel = "NAME",
      description = "The name for the gate column (default: ${DEFAULT-VALUE}).")
  String gate = "gate";

  @Override
  public Integer call() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Capture.writeReadsCsv(in, gate, spec.commandLine().getOut());
    } catch (FileSystemException namesTheFile) {
      throw namesTheFile;
    } catch (IOException failure) {
      throw new IOException(file + ": " + failure.getMessage(), failure);
    }
    return 0;
  }
}
