package dev.forktrail.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs commands of the packaged jar. The system property {@code forktrail.jar} names another. */
public final class Jar {
  private static final Path PATH =
      Path.of(System.getProperty("forktrail.jar", "target/quarkus-app/quarkus-run.jar"));

  /** How a command ended and what it printed. */
  public record Result(int exitCode, String out, String err) {
    /** The line of a failed command, which must be all that it printed. */
    public String failureLine() {
      assertThat(exitCode).as(err).isNotZero();
      assertThat(out).isEmpty();
      assertThat(err).startsWith("forktrail: ").hasLineCount(1);
      return err.strip();
    }
  }

  private Jar() {}

  public static Result run(String... arguments) {
    return run(Map.of(), arguments);
  }

  /** Runs a command to its end. */
  public static Result run(Map<String, String> environment, String... arguments) {
    try {
      Path out = Files.createTempFile("forktrail", ".out");
      Path err = Files.createTempFile("forktrail", ".err");
      Process process =
          command(environment, List.of(arguments))
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        process.onExit().orTimeout(5, TimeUnit.MINUTES).join();
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroy();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A command that sees no Forktrail setting of the developer's own, such as a real database. */
  public static ProcessBuilder command(Map<String, String> environment, List<String> arguments) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // It starts sooner without the optimising compiler and the verifier, and on Linux's huge pages.
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of(
            "-XX:-PrintWarnings",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-Xlog:pagesize=off"));
    command.addAll(List.of("-jar", PATH.toAbsolutePath().toString()));
    command.addAll(arguments);
    var builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches("FORKTRAIL_.*|.*JAVA.*_OPTIONS"));
    builder.environment().putAll(environment);
    return builder;
  }
}
