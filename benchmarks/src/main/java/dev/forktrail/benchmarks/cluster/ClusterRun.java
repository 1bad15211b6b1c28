package dev.forktrail.benchmarks.cluster;

import dev.forktrail.benchmarks.crash.Verification;
import dev.forktrail.benchmarks.crash.load.Load;
import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * One story under load: one machine becomes three servers, one is killed, and another is frozen and
 * thawed.
 */
final class ClusterRun implements AutoCloseable {
  private static final int SERVERS = 3;

  /** From each blow until all of its sites had applied a new write. */
  record Takeovers(Duration afterKill, Duration afterFreeze) {}

  final TrialCluster cluster;
  private final Path ledger;
  private final List<Process> agents = new CopyOnWriteArrayList<>();

  ClusterRun(Product product, Path ledger) throws IOException, InterruptedException {
    this.ledger = ledger;
    cluster = new TrialCluster(product);
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> agents.forEach(Process::destroyForcibly)));
  }

  /** The first two sites begin on the one machine, and the others in the cluster. */
  Takeovers work(int siteCount, int forklifts, int gates, Consumer<String> progress)
      throws IOException, InterruptedException, SQLException {
    Map<String, Scenario> early = new TreeMap<>();
    Map<String, Scenario> late = new TreeMap<>();
    Set<String> sites = new TreeSet<>();
    for (int i = 1; i <= siteCount; i++) {
      (i <= 2 ? early : late).put("site" + i, new Scenario(i, forklifts, gates, Band.ETSI));
      sites.add("site" + i);
    }
    try (var rotation = new Rotation(cluster);
        var load = new Load(rotation::servers, ledger)) {
      open(early, load);
      load.awaitWrites(early.keySet());
      progress.accept("One machine runs " + early.keySet());
      cluster.move(SERVERS);
      load.awaitWrites(early.keySet());
      progress.accept("Its data has moved to " + SERVERS + " servers");
      open(late, load);
      var strikes = new Strikes(cluster, load, progress);
      strikes.awaitSpread(sites);
      progress.accept("They run " + sites.size() + " sites");
      Duration afterKill = strikes.kill();
      strikes.awaitSpread(sites);
      Duration afterFreeze = strikes.freezeAndThaw();
      strikes.awaitSpread(sites);
      progress.accept("The thawed server runs sites again");
      load.awaitCrossings();
      load.finish();
      return new Takeovers(afterKill, afterFreeze);
    }
  }

  private void open(Map<String, Scenario> sites, Load load)
      throws IOException, InterruptedException {
    for (String site : sites.keySet()) {
      Map<String, String> settings =
          Map.of(
              "FORKTRAIL_SPOOL_MB",
              "16",
              "FORKTRAIL_EDGE_TOKEN",
              load.openWithEdgeToken(site, cluster.single.password));
      agents.add(
          cluster
              .product
              .command(
                  settings, "edge", "--server=" + load.address(), "--data=" + cluster.folder(site))
              .redirectOutput(cluster.folder(site + ".log").toFile())
              .start());
    }
    load.start(sites, cluster.single.password);
  }

  Verification verify() throws IOException, InterruptedException {
    return Verification.run(
        ledger,
        cluster.jdbcUrl(),
        cluster.single.databasePassword(),
        "--kafka=" + cluster.kafka.address);
  }

  @Override
  public void close() {
    agents.forEach(agent -> agent.destroyForcibly().onExit().join());
    cluster.close();
  }
}
