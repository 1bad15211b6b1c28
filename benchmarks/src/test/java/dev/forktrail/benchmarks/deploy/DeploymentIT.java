package dev.forktrail.benchmarks.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.benchmarks.cluster.TrialKafka;
import dev.forktrail.benchmarks.server.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the release archive holds, run as users run it. The demo's PostgreSQL also serves the pods.
 */
class DeploymentIT {
  private static final String PASSWORD = "admin-pa$$word";
  private static final String SITE =
      """
      {"name": "Depot", "timeZone": "UTC", "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"}]}""";

  @TempDir static Path folder;
  private static Installation installation;
  private static Image image;
  private static Running demo;
  private static String demoUrl;
  private static Path postgres;

  @BeforeAll
  static void startTheDemoThroughALink() throws Exception {
    installation = new Installation(folder);
    Path home = installation.newFolder("my home");
    Path link = home.resolve("link");
    Files.createSymbolicLink(link, home.relativize(installation.release.resolve("forktrail")));
    int port = Ports.free();
    demoUrl = "http://127.0.0.1:" + port;
    demo =
        installation.start(
            Map.of(
                "XDG_DATA_HOME",
                home.toString(),
                "FORKTRAIL_ADMIN_PASSWORD",
                PASSWORD,
                "FORKTRAIL_SPOOL_MB",
                "16",
                // Makes the system's xz fail, so that the JRE alone must unpack PostgreSQL.
                "XZ_OPT",
                "--no-such-option"),
            List.of(link.toString(), "demo", "--history", "0", "--port", "" + port));
    postgres = home.resolve("forktrail/demo/postgres");
    image = Image.layOut(installation.release, installation.newFolder("image"));
    demo.awaitOutput("is ready at " + demoUrl);
  }

  @AfterAll
  static void stopTheDemo() {
    if (demo != null) {
      demo.close();
    }
  }

  @Test
  void theDemoRunsOnAJreAndNotAsRoot() throws Exception {
    assertThat(call(demoUrl + "/api/v1/sites/demo")).contains("\"gates\"");
    assertThat(curl(demoUrl + "/login")).contains("<html");
    assertThat(Files.getOwner(postgres).getName()).isNotEqualTo("root");
  }

  @Test
  void theArchiveHoldsTheDocsAndThePostgresOfEachPlatform() throws Exception {
    for (String file :
        List.of("LICENSE", "README.md", "docs/deployment.md", "docker-compose.yml")) {
      assertThat(installation.release.resolve(file)).isNotEmptyFile();
    }
    List<String> entries = new ArrayList<>();
    try (var jars =
        Files.newDirectoryStream(
            installation.release.resolve("app/lib/main"), "*postgres-binaries*")) {
      for (Path jar : jars) {
        try (var zip = new ZipFile(jar.toFile())) {
          zip.stream().forEach(entry -> entries.add(entry.getName()));
        }
      }
    }
    assertThat(entries)
        .contains(
            "postgres-linux-x86_64.txz", "postgres-linux-arm_64.txz", "postgres-darwin-x86_64.txz");
  }

  @Test
  void oneServerRunsAsItsManifestsSay() throws Exception {
    Pod server = server("single", "");
    server.environment.put("FORKTRAIL_SPOOL_MB", "16");
    assertThat(server.health()).isEqualTo(1);
    try (Running running = server.start()) {
      running.awaitOutput("is ready at");
      assertHealthy(server, "http");
      assertThat(call("http://127.0.0.1:" + server.port + "/api/v1/users")).contains("admin");
    }
  }

  @Test
  void aClustersServerAndAnAgentRunAsTheirManifestsSay() throws Exception {
    try (var kafka = new TrialKafka(folder.resolve("kafka"))) {
      Pod server = server("cluster", kafka.address);
      server.environment.putAll(certificateInPlaceOfTheIngress());
      String url = "https://127.0.0.1:" + server.port;
      try (Running running = server.start()) {
        running.awaitOutput("is ready at " + url);
        assertHealthy(server, "https");
        String site = url + "/api/v1/sites/depot";
        call(site, "--request", "PUT", "--data", SITE);
        running.awaitOutput("This server takes site depot");
        String issued =
            call(site + "/tokens", "--data", "{\"name\": \"agent\", \"purpose\": \"EDGE\"}");
        runsAnAgent(url, new ObjectMapper().readTree(issued).path("token").asText());
      }
    }
  }

  private static void runsAnAgent(String serverUrl, String token) throws Exception {
    var agent =
        new Pod(
            installation,
            image,
            "edge",
            Map.of("https://forktrail.example.com", serverUrl),
            Map.of("token", token));
    agent.environment.putAll(
        Map.of("FORKTRAIL_TLS_CA", folder + "/cert.pem", "FORKTRAIL_SPOOL_MB", "16"));
    try (Running running = agent.start()) {
      running.awaitOutput("is ready for site depot");
      assertHealthy(agent, "http");
    }
  }

  /** A server on a new database. */
  private static Pod server(String overlay, String kafka) throws Exception {
    String address =
        "127.0.0.1:" + Files.readAllLines(postgres.resolve("cluster/postmaster.pid")).get(3);
    String password = Files.readString(postgres.resolve("password")).strip();
    try (Connection database =
            DriverManager.getConnection(
                "jdbc:postgresql://" + address + "/postgres", "forktrail", password);
        Statement statement = database.createStatement()) {
      statement.execute("create database on_" + overlay);
    }
    return new Pod(
        installation,
        image,
        overlay,
        Map.of(
            "postgres:5432/forktrail", address + "/on_" + overlay, "kafka.example.com:9092", kafka),
        Map.of("db-password", password, "admin-password", PASSWORD, "session-key", "k".repeat(64)));
  }

  private static Map<String, String> certificateInPlaceOfTheIngress() throws Exception {
    String certificate = folder + "/cert.pem";
    String key = folder + "/key.pem";
    Installation.run(
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-subj",
        "/CN=Server",
        "-addext",
        "subjectAltName=IP:127.0.0.1",
        "-out",
        certificate,
        "-keyout",
        key);
    Installation.run("chmod", "a+r", certificate, key);
    return Map.of("FORKTRAIL_TLS_CERT", certificate, "FORKTRAIL_TLS_KEY", key);
  }

  private static void assertHealthy(Pod pod, String scheme) throws Exception {
    for (String path : pod.probePaths()) {
      // As a kubelet does, it asks again until the pod is ready.
      curl(scheme + "://127.0.0.1:" + pod.port + path, "--retry", "60", "--retry-delay", "1");
    }
    assertThat(pod.health()).isZero();
  }

  /** Calls the API as the admin. */
  private static String call(String url, String... options) throws Exception {
    List<String> all =
        new ArrayList<>(
            List.of("--user", "admin:" + PASSWORD, "--header", "Content-Type: application/json"));
    all.addAll(List.of(options));
    return curl(url, all.toArray(String[]::new));
  }

  /** Fails unless the answer is a success. */
  private static String curl(String url, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "curl",
                "--fail-with-body",
                "--silent",
                "--show-error",
                "--insecure",
                "--noproxy",
                "*",
                url));
    command.addAll(List.of(options));
    return Installation.run(command.toArray(String[]::new));
  }
}
