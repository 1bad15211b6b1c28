package dev.forktrail.benchmarks.cluster;

import dev.forktrail.benchmarks.server.Ports;
import dev.forktrail.benchmarks.server.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One real Kafka broker, its own controller, as a child process on loopback. */
public final class TrialKafka implements AutoCloseable {
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%2$s
      log.dirs=%3$s
      auto.create.topics.enable=false
      offsets.topic.replication.factor=1
      offsets.topic.num.partitions=1
      log.cleaner.dedupe.buffer.size=4194304
      """;

  public final String address = "127.0.0.1:" + Ports.free();
  private final Path settings;
  private volatile Process process;

  /** Does not wait: clients do that. */
  public TrialKafka(Path folder) throws IOException, InterruptedException {
    settings = Files.createDirectories(folder).resolve("server.properties");
    Files.writeString(
        settings, SETTINGS.formatted(address, "127.0.0.1:" + Ports.free(), folder.resolve("data")));
    if (java(
                "kafka.tools.StorageTool",
                "format",
                "--cluster-id=Zm9ya3RyYWlsLXRyaWFsLQ",
                "--config=" + settings)
            .waitFor()
        != 0) {
      throw new IOException("Kafka's folder cannot be formatted:\n" + log());
    }
    process = java("kafka.Kafka", settings.toString());
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  private Process java(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-Xmx768m"));
    command.addAll(Product.QUICK_START);
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile().toFile()));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder.start();
  }

  private Path logFile() {
    return settings.resolveSibling("log");
  }

  public String log() throws IOException {
    return Files.readString(logFile());
  }

  /** After {@link #close}, on the same data. */
  public void startAgain() throws IOException {
    process = java("kafka.Kafka", settings.toString());
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
