package dev.forktrail.benchmarks.stock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The real server as a child process, with one site and a data folder that is deleted afterwards.
 */
final class TrialServer implements AutoCloseable {
  static final String SITE = "bench";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String password = UUID.randomUUID().toString();
  private final Path folder = Files.createTempDirectory("forktrail-stock");
  private final int port;
  private final Process process;
  private String authorization =
      "Basic " + Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));

  TrialServer(List<String> launcher) throws IOException {
    try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    // As root, the server runs PostgreSQL under another account, which must get through.
    folder.toFile().setExecutable(true, false);
    List<String> command = new ArrayList<>(launcher);
    command.addAll(
        List.of(
            "serve",
            "--port",
            Integer.toString(port),
            "--data",
            folder.resolve("data").toString()));
    var builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    // A developer's own settings may name a real database.
    builder.environment().keySet().removeIf(name -> name.startsWith("FORKTRAIL_"));
    builder.environment().put("FORKTRAIL_ADMIN_PASSWORD", password);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Waits for the start, makes the site, and from then on calls as a WMS does. */
  void openSite(String model) throws IOException, InterruptedException {
    while (!log().contains("is ready at")) {
      if (!process.isAlive()) {
        throw new IOException("The server did not start:\n" + log());
      }
      Thread.sleep(200);
    }
    send("PUT", "", model);
    String issued = send("POST", "/tokens", "{\"name\": \"WMS\", \"purpose\": \"INTEGRATION\"}");
    authorization = "Bearer " + issued.replaceFirst(".*\"token\":\"([^\"]+)\".*", "$1");
  }

  String send(String method, String path, String body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + port + "/api/v1/sites/" + SITE + path))
            .header("Authorization", authorization)
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() / 100 != 2) {
      throw new IOException(method + " " + path + " got " + response.body());
    }
    return response.body();
  }

  Connection connect() throws IOException, SQLException {
    Path database = folder.resolve("data/postgres");
    String databasePort =
        Files.readAllLines(database.resolve("cluster/postmaster.pid")).get(3).strip();
    return DriverManager.getConnection(
        "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres",
        "forktrail",
        Files.readString(database.resolve("password")).strip());
  }

  private String log() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("log")), UTF_8);
  }

  @Override
  public synchronized void close() {
    process.destroy();
    process.onExit().join();
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
