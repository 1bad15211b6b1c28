package dev.forktrail.benchmarks.crash;

import dev.forktrail.benchmarks.crash.load.Load;
import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One server, loaded and struck. It is left running, so that its database can be verified. */
final class CrashRun implements AutoCloseable {

  final TrialServer server;
  private final Duration firstStart;
  private final Path ledger;

  CrashRun(Product product, Path ledger) throws IOException, InterruptedException {
    this.ledger = ledger;
    long startNs = System.nanoTime();
    server = TrialServer.launch(product, Map.of());
    server.awaitReady();
    firstStart = Duration.ofNanos(System.nanoTime() - startNs);
  }

  void work(Map<String, Scenario> sites, List<Blow> blows, Consumer<String> progress)
      throws IOException, InterruptedException {
    try (var load = new Load(() -> List.of(server.address), ledger)) {
      load.start(sites, server.password);
      var killer = new Killer(server, firstStart, progress);
      for (Blow blow : blows) {
        killer.deal(blow);
      }
      killer.awaitReady();
      load.awaitCrossings();
      load.finish();
    }
  }

  Verification verify() throws IOException, InterruptedException {
    return Verification.run(ledger, server.jdbcUrl(), server.databasePassword());
  }

  @Override
  public void close() {
    server.close();
  }
}
