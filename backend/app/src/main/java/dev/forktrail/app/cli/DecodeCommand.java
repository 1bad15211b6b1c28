package dev.forktrail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.llrp.Capture;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a capture's tag reads, with the decoder that the server uses. */
@Command(
    name = "decode",
    mixinStandardHelpOptions = true,
    description = "Print the tag reads in captured LLRP messages as a recording's reads.csv.")
public final class DecodeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "LLRP messages back to back, as a reader sent them.")
  Path file = Path.of("");

  @Option(
      names = "--gate",
      paramLabel = "NAME",
      description = "The name for the gate column (default: ${DEFAULT-VALUE}).")
  String gate = "gate";

  @Override
  public Integer call() throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8));
    try (InputStream in = Files.newInputStream(file)) {
      Capture.writeReadsCsv(in, gate, out);
    } catch (IOException e) {
      out.flush();
      System.err.println("Cannot decode " + file + ": " + cause(e));
      return 1;
    }
    out.flush();
    if (System.out.checkError()) {
      System.err.println("Cannot write to standard output");
      return 1;
    }
    return 0;
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
