package dev.forktrail.benchmarks.cluster;

import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** Starts as one machine, and moves from there to a cluster in the documented way. */
public final class TrialCluster implements AutoCloseable {
  private static final String DATABASE = "cluster";

  /** Fewer than the sites of the cluster check, so that some must share one. */
  static final int PARTITIONS = 6;

  public final Product product;
  public final TrialServer single;
  public final TrialKafka kafka;
  public final List<TrialServer> servers = new CopyOnWriteArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  public TrialCluster(Product product) throws IOException, InterruptedException {
    this.product = product;
    single = TrialServer.launch(product, Map.of());
    kafka = new TrialKafka(folder("kafka"));
    single.awaitReady();
  }

  /** A path that is deleted with the cluster. */
  public Path folder(String name) {
    return single.data().resolveSibling(name);
  }

  /**
   * The machine is killed, which leaves its PostgreSQL running to hold the cluster's new database
   * too.
   */
  public void move(int count) throws IOException, InterruptedException, SQLException {
    String backup = folder("backup.zip").toString();
    single.kill();
    product.run(Map.of(), "backup", backup, "--data=" + single.data());
    try (Connection database = single.connect();
        Statement statement = database.createStatement()) {
      statement.execute("create database " + DATABASE);
    }
    environment.putAll(
        Map.of("FORKTRAIL_DB_URL", jdbcUrl(), "FORKTRAIL_DB_PASSWORD", single.databasePassword()));
    product.run(environment, "restore", backup);
    environment.putAll(
        Map.of(
            "FORKTRAIL_KAFKA",
            kafka.address,
            "FORKTRAIL_KAFKA_PARTITIONS",
            "" + PARTITIONS,
            "FORKTRAIL_SESSION_KEY",
            UUID.randomUUID().toString(),
            "FORKTRAIL_ADMIN_PASSWORD",
            single.password));
    for (int i = 0; i < count; i++) {
      servers.add(TrialServer.launch(product, environment));
    }
    for (TrialServer server : servers) {
      server.awaitReady();
    }
  }

  /** That of each of the cluster's servers. */
  public Map<String, String> environment() {
    return Map.copyOf(environment);
  }

  public String jdbcUrl() throws IOException {
    return single.jdbcUrl().replaceFirst("postgres$", DATABASE);
  }

  public Connection connect() throws IOException, SQLException {
    return DriverManager.getConnection(jdbcUrl(), "forktrail", single.databasePassword());
  }

  /** The sites whose engines a server runs, by its log. */
  public static Set<String> sitesOf(TrialServer server) throws IOException {
    Set<String> sites = new TreeSet<>();
    Pattern.compile("This server (takes|gives up) site (\\S+)")
        .matcher(server.log())
        .results()
        .forEach(
            line -> {
              sites.remove(line.group(2));
              if (line.group(1).equals("takes")) {
                sites.add(line.group(2));
              }
            });
    return sites;
  }

  public String logs() throws IOException {
    var all = new StringBuilder("One machine:\n" + single.log());
    for (TrialServer server : servers) {
      all.append("Server ").append(server.address).append(":\n").append(server.log());
    }
    try (var agents = Files.newDirectoryStream(folder(""), "*.log")) {
      for (Path agent : agents) {
        all.append("Agent, ")
            .append(agent.getFileName())
            .append(":\n")
            .append(Files.readString(agent));
      }
    }
    return all.append("Kafka:\n").append(kafka.log()).toString();
  }

  @Override
  public void close() {
    servers.forEach(TrialServer::kill);
    servers.forEach(TrialServer::close);
    kafka.close();
    single.close();
  }
}
