package dev.forktrail.benchmarks.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A child process and what it has printed. */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Process process;
  private final Path log;

  Running(ProcessBuilder builder, Path log) throws IOException {
    this.log = log;
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  void awaitOutput(String text) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!output().contains(text) && process.isAlive() && Instant.now().isBefore(deadline)) {
      Thread.sleep(100);
    }
    assertThat(output()).contains(text);
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  int exitCode() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Sends SIGTERM, as a container engine does, and waits for the end. */
  @Override
  public void close() {
    process.destroy();
    exitCode();
  }
}
