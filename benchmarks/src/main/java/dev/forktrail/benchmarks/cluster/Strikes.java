package dev.forktrail.benchmarks.cluster;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.benchmarks.crash.load.Load;
import dev.forktrail.benchmarks.server.TrialServer;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Kills and freezes a cluster's servers, and times how soon their sites go on. */
final class Strikes {
  private static final int MOST_FREEZES = 500;

  private static final String CLAIMS = "select site || ' ' || claim from engine_progress";

  private static final String IN_A_TRANSACTION =
      """
      select site from engine_progress saved join pg_stat_activity on backend_xid = saved.xmax
      where state = 'idle in transaction'""";

  private final TrialCluster cluster;
  private final Load load;
  private final Consumer<String> progress;
  private final List<TrialServer> alive;

  Strikes(TrialCluster cluster, Load load, Consumer<String> progress) {
    this.cluster = cluster;
    this.load = load;
    this.progress = progress;
    alive = new ArrayList<>(cluster.servers);
  }

  /** Returns once each site runs on exactly one server, and each server runs a site. */
  void awaitSpread(Set<String> sites) throws IOException, InterruptedException {
    Load.await(
        "the sites to be spread",
        () -> {
          List<String> all = new ArrayList<>();
          for (TrialServer server : alive) {
            Set<String> own = TrialCluster.sitesOf(server);
            if (own.isEmpty()) {
              return false;
            }
            all.addAll(own);
          }
          return all.size() == sites.size() && all.containsAll(sites);
        });
    load.awaitWrites(sites);
  }

  Duration kill() throws IOException, InterruptedException {
    TrialServer victim = busiest();
    Set<String> sites = TrialCluster.sitesOf(victim);
    List<String> claims = column(CLAIMS);
    long startNs = System.nanoTime();
    victim.kill();
    alive.remove(victim);
    return timeTakeover("killed", sites, claims, startNs);
  }

  /**
   * The server is caught in a transaction of an engine, so it holds that site's locks. It thaws
   * after the takeover.
   */
  Duration freezeAndThaw() throws IOException, InterruptedException {
    TrialServer victim = busiest();
    Set<String> sites = TrialCluster.sitesOf(victim);
    List<String> claims = column(CLAIMS);
    try {
      for (int tries = 0; tries < MOST_FREEZES; tries++) {
        long startNs = System.nanoTime();
        signal("STOP", victim);
        if (holdsALock(sites)) {
          return timeTakeover("frozen in a transaction", sites, claims, startNs);
        }
        signal("CONT", victim);
        Thread.sleep(tries % 10 * 7L);
      }
      throw new IOException("The server was never caught in a transaction");
    } finally {
      signal("CONT", victim);
    }
  }

  /** Asked twice, as a commit may have been on its way. */
  private boolean holdsALock(Set<String> sites) throws IOException, InterruptedException {
    if (Collections.disjoint(column(IN_A_TRANSACTION), sites)) {
      return false;
    }
    Thread.sleep(200);
    return !Collections.disjoint(column(IN_A_TRANSACTION), sites);
  }

  private Duration timeTakeover(String blow, Set<String> sites, List<String> claims, long startNs)
      throws IOException, InterruptedException {
    Set<String> old =
        claims.stream()
            .filter(claim -> sites.contains(claim.split(" ", -1)[0]))
            .collect(Collectors.toSet());
    Load.await("new owners", () -> Collections.disjoint(column(CLAIMS), old));
    load.awaitWrites(sites);
    Duration took = Duration.ofNanos(System.nanoTime() - startNs);
    progress.accept(
        String.format(
            Locale.ROOT,
            "A server was %s; %s applied a new write after %.1f s",
            blow,
            sites,
            (double) took.toMillis() / 1e3));
    return took;
  }

  private TrialServer busiest() throws IOException {
    TrialServer busiest = alive.get(0);
    for (TrialServer server : alive) {
      busiest =
          TrialCluster.sitesOf(server).size() > TrialCluster.sitesOf(busiest).size()
              ? server
              : busiest;
    }
    return busiest;
  }

  private static void signal(String name, TrialServer server)
      throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + server.java().pid()).start().waitFor();
  }

  private List<String> column(String query) throws IOException {
    try (Connection database = cluster.connect()) {
      return Catalog.column(database, query);
    } catch (SQLException failure) {
      throw new IOException(failure);
    }
  }
}
