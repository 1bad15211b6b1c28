package dev.forktrail.benchmarks.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The real server as a child process, on a data folder that is deleted afterwards. */
public final class TrialServer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  public final String password;
  public final URI address;
  private final Path folder = Files.createTempDirectory("forktrail-trial");
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ProcessBuilder launch;
  private String authorization;
  private int loggedBeforeStart;
  private volatile Process process;

  /** Starts the jar, or without one {@code ./forktrail}, and returns once the server is ready. */
  public TrialServer(@Nullable Path jar, String... javaOptions)
      throws IOException, InterruptedException {
    this(new Product(jar, List.of(javaOptions)), Map.of());
    awaitReady();
  }

  private TrialServer(Product product, Map<String, String> environment) throws IOException {
    address = URI.create("http://127.0.0.1:" + Ports.free());
    password = environment.getOrDefault("FORKTRAIL_ADMIN_PASSWORD", UUID.randomUUID().toString());
    authorization =
        "Basic " + Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));
    // As root, the server runs PostgreSQL under another account, which must get through.
    folder.toFile().setExecutable(true, false);
    launch =
        product
            .command(environment, "serve", "--port=" + address.getPort(), "--data=" + data())
            .redirectOutput(Redirect.appendTo(folder.resolve("log").toFile()));
    launch.environment().put("FORKTRAIL_ADMIN_PASSWORD", password);
    process = launch.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Starts a server, and does not wait for it. */
  public static TrialServer launch(Product product, Map<String, String> environment)
      throws IOException {
    return new TrialServer(product, environment);
  }

  /** Stops the server if it runs, starts it on the same data, and tells how long the start took. */
  public Duration restart() throws IOException, InterruptedException {
    stop();
    long startNs = System.nanoTime();
    launch();
    awaitReady();
    return Duration.ofNanos(System.nanoTime() - startNs);
  }

  /** Starts a server that has ended on the same data, and does not wait for it. */
  public void launch() throws IOException {
    loggedBeforeStart = log().length();
    process = launch.start();
  }

  public boolean isReady() throws IOException {
    return log().indexOf("is ready at", loggedBeforeStart) >= 0;
  }

  public void awaitReady() throws IOException, InterruptedException {
    while (!isReady()) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
        throw new IOException("The server did not start:\n" + log().substring(loggedBeforeStart));
      }
    }
  }

  /** Sends a text, or an object as JSON, to a path under {@code /api/v1/sites/}. */
  public String send(String method, String path, Object body)
      throws IOException, InterruptedException {
    String json = body instanceof String text ? text : JSON.writeValueAsString(body);
    HttpResponse<String> answer =
        client.send(
            HttpRequest.newBuilder(address.resolve("/api/v1/sites/" + path))
                .headers("Authorization", authorization, "Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() >= 300) {
      throw new IOException(method + " " + path + " was refused: " + answer.body());
    }
    return answer.body();
  }

  /** Makes a token for a site from the body of its request, and returns the secret. */
  public String issueToken(String site, Object request) throws IOException, InterruptedException {
    JsonNode issued = JSON.readTree(send("POST", site + "/tokens", request));
    return issued.path("token").asText();
  }

  /** From now on {@link #send} calls with this token, and no longer as the admin. */
  public void callWith(String token) {
    authorization = "Bearer " + token;
  }

  public Connection connect() throws IOException, SQLException {
    return DriverManager.getConnection(jdbcUrl(), "forktrail", databasePassword());
  }

  public String jdbcUrl() throws IOException {
    return "jdbc:postgresql://127.0.0.1:" + postmaster(3) + "/postgres";
  }

  public String databasePassword() throws IOException {
    return Files.readString(data().resolve("postgres/password")).strip();
  }

  public ProcessHandle java() {
    return process.toHandle();
  }

  /** The parent of PostgreSQL's processes. */
  public ProcessHandle database() throws IOException {
    return ProcessHandle.of(Long.parseLong(postmaster(0)))
        .orElseThrow(() -> new IOException("PostgreSQL is not running"));
  }

  /** Empty while it is down. The id in a killed one's file may be a stranger's by now. */
  public Optional<ProcessHandle> runningDatabase() {
    try {
      String cluster = data().toRealPath().resolve("postgres/cluster").toString();
      return Optional.of(database())
          .filter(found -> found.info().command().orElse("").endsWith("/postgres"))
          .filter(found -> found.info().commandLine().orElse("").contains(cluster));
    } catch (IOException | IndexOutOfBoundsException | NumberFormatException notWrittenYet) {
      return Optional.empty();
    }
  }

  private String postmaster(int line) throws IOException {
    return Files.readAllLines(data().resolve("postgres/cluster/postmaster.pid")).get(line).strip();
  }

  public CpuTime cpuTime() throws IOException {
    return CpuTime.of(java(), database());
  }

  public Path data() {
    return folder.resolve("data");
  }

  /** The output of all starts so far. */
  public String log() throws IOException {
    return Files.readString(folder.resolve("log"), ISO_8859_1);
  }

  /** Asks the server to stop, and waits for it. */
  public void stop() {
    process.destroy();
    process.onExit().join();
  }

  /** Sends SIGKILL, which PostgreSQL outlives, and waits for the end. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public synchronized void close() {
    stop();
    // A server that was killed, or did not start, can leave its database running.
    runningDatabase()
        .ifPresent(
            survivor -> {
              survivor.destroy();
              survivor.onExit().completeOnTimeout(survivor, 10, TimeUnit.SECONDS).join();
            });
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      List.of(children).forEach(TrialServer::delete);
    }
    file.delete();
  }
}
