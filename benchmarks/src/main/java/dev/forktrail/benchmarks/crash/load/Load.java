package dev.forktrail.benchmarks.crash.load;

import dev.forktrail.benchmarks.crash.ledger.Ledger;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** For each site a simulated warehouse, a WMS and a feed reader, against any number of servers. */
public final class Load implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final long PAUSE_MS = 150;

  private interface Step {
    void run() throws IOException, InterruptedException;
  }

  private final Ledger ledger;
  private final Balancer balancer;
  private final List<Simulation> warehouses = new ArrayList<>();
  private final List<FeedReader> feeds = new ArrayList<>();
  private final List<Future<?>> clients = new ArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile boolean finishing;

  /** Nothing is sent before {@link #start}. */
  public Load(List<URI> servers, Path ledgerFile) throws IOException {
    ledger = new Ledger(ledgerFile);
    balancer = new Balancer(servers, ledger);
  }

  /** Commissions the sites, on servers that are up, and sets their work going. */
  public void start(Map<String, Scenario> sites, String adminPassword)
      throws IOException, InterruptedException {
    for (var site : sites.entrySet()) {
      warehouses.add(
          Simulation.start(
              SimulationOptions.of(balancer.address(), "admin", adminPassword)
                  .withSite(site.getKey())
                  .withScenario(site.getValue())
                  .withWarnings(expected -> {})));
      var client = new SiteClient(balancer.address(), site.getKey(), adminPassword);
      var wms = new Wms(client);
      var feed = new FeedReader(client, ledger);
      feeds.add(feed);
      repeat(wms::writeNext, wms::finish);
      repeat(feed::readToTheEnd, feed::readToTheEnd);
    }
  }

  private void repeat(Step step, Step last) {
    clients.add(
        threads.submit(
            () -> {
              while (!finishing) {
                step.run();
                Thread.sleep(PAUSE_MS);
              }
              last.run();
              return null;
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
    try {
      for (Future<?> client : clients) {
        client.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (ExecutionException | TimeoutException failure) {
      throw new IOException("A WMS or feed reader did not get to its end", failure);
    }
  }

  private static void await(String what, BooleanSupplier done)
      throws IOException, InterruptedException {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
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
