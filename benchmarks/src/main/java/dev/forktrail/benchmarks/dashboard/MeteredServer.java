package dev.forktrail.benchmarks.dashboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The real server on a passing data folder, with a meter on its CPU time. */
final class MeteredServer implements AutoCloseable {
  final String password = UUID.randomUUID().toString();
  final URI address;
  private final Path folder = Files.createTempDirectory("forktrail-dashboard");
  private final HttpClient client = HttpClient.newHttpClient();
  private final Process process;

  /** Returns once the server is ready. */
  MeteredServer(@Nullable Path jar) throws IOException, InterruptedException {
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = URI.create("http://127.0.0.1:" + free.getLocalPort());
    }
    folder.toFile().setExecutable(true, false);
    List<String> command =
        new ArrayList<>(
            jar == null
                ? List.of(System.getProperty("forktrail.root", ".") + "/forktrail")
                : List.of(System.getProperty("java.home") + "/bin/java", "-jar", jar.toString()));
    command.addAll(List.of("serve", "--port=" + address.getPort(), "--data=" + folder + "/data"));
    Path log = folder.resolve("log");
    var start = new ProcessBuilder(command).redirectOutput(log.toFile()).redirectErrorStream(true);
    start.environment().keySet().removeIf(setting -> setting.startsWith("FORKTRAIL_"));
    start.environment().put("FORKTRAIL_ADMIN_PASSWORD", password);
    // A compiler thread that ends would take its count of CPU time with it.
    start
        .environment()
        .merge(
            "JAVA_TOOL_OPTIONS", "-XX:-UseDynamicNumberOfCompilerThreads", (a, b) -> a + " " + b);
    process = start.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    while (!Files.readString(log, ISO_8859_1).contains("is ready at")) {
      if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
        throw new IOException("The server did not start:\n" + Files.readString(log, ISO_8859_1));
      }
    }
  }

  /** Sends JSON as the admin, to a path under {@code /api/v1/sites/}. */
  void send(String method, String path, Object body) throws IOException, InterruptedException {
    String basic = Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));
    byte[] json = new ObjectMapper().writeValueAsBytes(body);
    HttpResponse<String> answer =
        client.send(
            HttpRequest.newBuilder(address.resolve("/api/v1/sites/" + path))
                .version(HttpClient.Version.HTTP_1_1)
                .headers("Authorization", "Basic " + basic, "Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() >= 300) {
      throw new IOException(method + " " + path + " was refused: " + answer.body());
    }
  }

  CpuTime cpuTime() throws IOException {
    String pid = Files.readAllLines(folder.resolve("data/postgres/cluster/postmaster.pid")).get(0);
    return CpuTime.of(process.toHandle(), ProcessHandle.of(Long.parseLong(pid)).orElseThrow());
  }

  @Override
  public synchronized void close() {
    process.destroy();
    process.onExit().join();
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      List.of(children).forEach(MeteredServer::delete);
    }
    file.delete();
  }
}
