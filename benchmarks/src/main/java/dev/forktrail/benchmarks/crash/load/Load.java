package dev.forktrail.benchmarks.crash.load;

import dev.forktrail.benchmarks.crash.ledger.Ledger;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** For each site a simulated warehouse, a WMS and a feed reader, against any number of servers. */
public final class Load implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final long PAUSE_MS = 150;
  private static final String PROBE_SSCC = "106141412345678908";

  private interface Step {
    void run() throws IOException, InterruptedException;
  }

  /** Something to wait for. */
  public interface Condition {
    boolean holds() throws IOException;
  }

  private final Ledger ledger;
  private final Balancer balancer;
  private final List<Simulation> warehouses = new CopyOnWriteArrayList<>();
  private final List<FeedReader> feeds = new CopyOnWriteArrayList<>();
  private final List<Future<?>> clients = new CopyOnWriteArrayList<>();
  private final Map<String, SiteClient> bySite = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile boolean finishing;

  /** Nothing is sent before {@link #start}. */
  public Load(Supplier<List<URI>> servers, Path ledgerFile) throws IOException {
    ledger = new Ledger(ledgerFile);
    balancer = new Balancer(servers, ledger);
  }

  public URI address() {
    return balancer.address();
  }

  /** Creates an empty site, and returns the secret for its edge agent. */
  public String openWithEdgeToken(String site, String adminPassword)
      throws IOException, InterruptedException {
    var client = new SiteClient(address(), site, adminPassword);
    // The simulator replaces only a site of this name.
    client.write("PUT", "", Map.of("name", "Simulated warehouse", "timeZone", "UTC"));
    return client
        .write("POST", "/tokens", Map.of("name", "Agent", "purpose", "EDGE"))
        .path("token")
        .asText();
  }

  /** Commissions the sites, on servers that are up, and sets their work going. */
  public void start(Map<String, Scenario> sites, String adminPassword)
      throws IOException, InterruptedException {
    awaitAll(
        sites.keySet().stream()
            .map(
                site ->
                    inThread(
                        () -> start(site, Objects.requireNonNull(sites.get(site)), adminPassword)))
            .toList());
  }

  private void start(String site, Scenario scenario, String adminPassword)
      throws IOException, InterruptedException {
    warehouses.add(
        Simulation.start(
            SimulationOptions.of(address(), "admin", adminPassword)
                .withSite(site)
                .withScenario(scenario)
                .withWarnings(expected -> {})));
    var client = new SiteClient(address(), site, adminPassword);
    var wms = new Wms(client);
    var feed = new FeedReader(client, ledger);
    feeds.add(feed);
    bySite.put(site, client);
    repeat(wms::writeNext, wms::finish);
    repeat(feed::readToTheEnd, feed::readToTheEnd);
  }

  /** Returns once each of these sites has applied a new write, and so all that came before it. */
  public void awaitWrites(Set<String> sites) throws IOException, InterruptedException {
    Map<String, String> goods = Map.of("lot", "At " + System.nanoTime());
    awaitAll(
        sites.stream()
            .map(
                site ->
                    inThread(
                        () ->
                            Objects.requireNonNull(bySite.get(site))
                                .write("PUT", "/pallets/" + PROBE_SSCC, goods)))
            .toList());
  }

  private Future<?> inThread(Step step) {
    return threads.submit(
        () -> {
          step.run();
          return null;
        });
  }

  private static void awaitAll(List<? extends Future<?>> work)
      throws IOException, InterruptedException {
    try {
      for (Future<?> each : work) {
        each.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (ExecutionException | TimeoutException failure) {
      throw new IOException("A client did not get to its end: " + failure, failure);
    }
  }

  private void repeat(Step step, Step last) {
    clients.add(
        inThread(
            () -> {
              while (!finishing) {
                step.run();
                Thread.sleep(PAUSE_MS * bySite.size());
              }
              last.run();
            }));
  }

  /** Returns once every site's feed has shown a crossing. */
  public void awaitCrossings() throws IOException, InterruptedException {
    await("a crossing", () -> feeds.stream().allMatch(feed -> feed.crossings.get() > 0));
  }

  /** Proves that the servers work again, and returns once all that they acknowledged is applied. */
  public void finish() throws IOException, InterruptedException {
    int noted = balancer.batchesNoted();
    await("a phone's batch", () -> balancer.batchesNoted() > noted);
    balancer.cutOffPhones();
    warehouses.forEach(Simulation::close);
    warehouses.clear();
    finishing = true;
    awaitAll(clients);
  }

  public static void await(String what, Condition done) throws IOException, InterruptedException {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    while (!done.holds()) {
      if (System.nanoTime() - deadlineNs > 0) {
        throw new IOException("Waited " + PATIENCE.toMinutes() + " minutes in vain for " + what);
      }
      Thread.sleep(PAUSE_MS);
    }
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    try (ledger;
        balancer) {
      warehouses.forEach(Simulation::close);
    }
  }
}
