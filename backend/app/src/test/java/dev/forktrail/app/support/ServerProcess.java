package dev.forktrail.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The packaged server as a child process. It keeps its port and data folder across restarts. */
public final class ServerProcess implements AutoCloseable {
  public static final String ADMIN_PASSWORD = "test-admin-pa$$word";
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final List<DatagramSocket> PORT_CLAIMS = new ArrayList<>();

  private final String command;
  private final List<String> options = new ArrayList<>();
  private final Path data;
  private final Map<String, String> environment = new HashMap<>();
  private final int port = freePort();
  private final Path log;
  private Process process;

  /** A server that is not started yet; {@code command} is {@code serve} or {@code demo}. */
  public ServerProcess(String command, Path data, Map<String, String> environment) {
    this.command = command;
    this.data = data;
    this.environment.put("FORKTRAIL_ADMIN_PASSWORD", ADMIN_PASSWORD);
    this.environment.put("FORKTRAIL_SPOOL_MB", "16");
    this.environment.putAll(environment);
    log = Path.of(System.getProperty("java.io.tmpdir"), "forktrail-" + System.nanoTime() + ".log");
    log.toFile().deleteOnExit();
  }

  /** Starts {@code serve} and waits until it is ready. */
  public static ServerProcess serve(Path data) {
    return new ServerProcess("serve", data, Map.of()).start();
  }

  /** Starts {@code demo} with so many minutes of history, and waits until it is ready. */
  public static ServerProcess demo(Path data, int historyMinutes) {
    var demo = new ServerProcess("demo", data, Map.of());
    demo.options.addAll(List.of("--history", Integer.toString(historyMinutes)));
    return demo.start();
  }

  /** Starts the server, also after {@link #stop} or {@link #kill}, and waits until it is ready. */
  public ServerProcess start() {
    boolean embedded = !environment.containsKey("FORKTRAIL_DB_URL");
    // The demo takes a folder that has anything of PostgreSQL for a server's.
    if (embedded && command.equals("serve")) {
      UnpackedPostgres.giveTo(data.resolve("postgres"));
    }
    launch();
    try {
      await().atMost(PATIENCE).until(() -> !process.isAlive() || log().contains("is ready at"));
      if (!process.isAlive()) {
        throw new IllegalStateException("It ended with code " + process.exitValue());
      }
      UnpackedPostgres.keepFrom(data.resolve("postgres"));
      return this;
    } catch (RuntimeException e) {
      close();
      throw new AssertionError("The server did not start:\n" + log(), e);
    }
  }

  /** Starts the server without waiting. */
  public void launch() {
    var arguments =
        new ArrayList<>(
            List.of(command, "--port", Integer.toString(port), "--data", data.toString()));
    arguments.addAll(options);
    try {
      process =
          Jar.command(environment, arguments)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGTERM and waits for the orderly stop. */
  public void stop() {
    process.destroy();
    awaitExit(process.toHandle());
  }

  /** Sends SIGKILL to the JVM, which leaves its PostgreSQL running. */
  public void kill() {
    process.destroyForcibly();
    awaitExit(process.toHandle());
  }

  public void restart() {
    stop();
    start();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Such as {@code http://127.0.0.1:41234}, with no slash at the end. */
  public URI baseUri() {
    return URI.create("http://127.0.0.1:" + port);
  }

  public Path dataFolder() {
    return data;
  }

  public EmbeddedPostgres database() {
    return new EmbeddedPostgres(data.resolve("postgres"));
  }

  /** Standard output and error since the latest start. */
  public String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new JSON request without credentials; paths start at the root, as in {@code /api/v1}. */
  public RequestSpecification anonymous() {
    return RestAssured.given()
        .baseUri(baseUri().toString())
        .port(port)
        .contentType(ContentType.JSON);
  }

  /** A new JSON request as the user {@code admin}. */
  public RequestSpecification admin() {
    return anonymous().auth().preemptive().basic("admin", ADMIN_PASSWORD);
  }

  @Override
  public void close() {
    if (process != null) {
      stop();
      database()
          .process()
          .ifPresent(
              survivor -> {
                survivor.destroy();
                awaitExit(survivor);
              });
    }
  }

  /**
   * A port below those that systems lend to outgoing connections, which could take it before the
   * server starts. The UDP port of that number stays open, so that no other test JVM picks it.
   */
  public static synchronized int freePort() {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    for (int port = 20_000; ; port++) {
      try {
        PORT_CLAIMS.add(new DatagramSocket(port, loopback));
        new ServerSocket(port, 1, loopback).close();
        return port;
      } catch (BindException taken) {
        // The next one may be free.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void awaitExit(ProcessHandle process) {
    process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }
}
