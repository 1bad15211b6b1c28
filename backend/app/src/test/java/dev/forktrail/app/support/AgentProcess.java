package dev.forktrail.app.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The packaged edge agent as a child process. It keeps its data folder across restarts. */
public final class AgentProcess implements AutoCloseable {
  public final Path data;
  public final int healthPort = ServerProcess.freePort();
  private final String server;
  private final Map<String, String> environment = new HashMap<>();
  private final Path log;
  private Process process;

  public AgentProcess(String server, Path folder, Map<String, String> environment) {
    this.server = server;
    this.environment.put("FORKTRAIL_SPOOL_MB", "8");
    this.environment.putAll(environment);
    data = folder.resolve("agent");
    log = folder.resolve("agent.log");
  }

  /** With a new token of the site. */
  public static AgentProcess of(SmallSite site, Path folder) {
    return new AgentProcess(
        site.server().baseUri().toString(),
        folder,
        Map.of("FORKTRAIL_EDGE_TOKEN", site.edgeToken()));
  }

  public AgentProcess start() throws IOException {
    List<String> arguments =
        List.of(
            "edge",
            "--server",
            server,
            "--data",
            data.toString(),
            "--health-port",
            "" + healthPort);
    process =
        Jar.command(environment, arguments)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> !process.isAlive() || log().contains("is ready"));
    if (!process.isAlive()) {
      throw new AssertionError("The agent did not start:\n" + log());
    }
    return this;
  }

  /** Since the latest start. */
  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroy();
      process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }
  }
}
