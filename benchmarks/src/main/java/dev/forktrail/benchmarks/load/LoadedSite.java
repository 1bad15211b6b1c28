package dev.forktrail.benchmarks.load;

import dev.forktrail.benchmarks.server.TrialServer;
import dev.forktrail.simulator.CrowdedWorld;
import dev.forktrail.simulator.reader.SimulatedReader;
import dev.forktrail.simulator.traffic.Pallet;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The site on the server, with its stock, its tokens and its gates' readers. */
final class LoadedSite implements AutoCloseable {
  static final String ID = "load";
  private static final int PALLETS_PER_REQUEST = 1000;
  private static final Duration WAIT_FOR_READERS = Duration.ofMinutes(2);

  final List<SimulatedReader> readers = new ArrayList<>();
  final List<String> phoneTokens = new ArrayList<>();
  final String wmsToken;
  final int pallets;
  private final TrialServer server;

  /** Returns once the server has set up every reader. */
  LoadedSite(TrialServer server, Size size) throws IOException, InterruptedException {
    this.server = server;
    for (int gate = 0; gate < size.gates(); gate++) {
      readers.add(SimulatedReader.listen(Size.BAND, () -> RunClock.epochS(Instant.now()), s -> s));
    }
    CrowdedWorld world = size.newWorld();
    server.send("PUT", ID, world.siteJson(gate -> readers.get(gate).port()));
    pallets = world.pallets().size();
    for (int first = 0; first < pallets; first += PALLETS_PER_REQUEST) {
      var some = world.pallets().stream().skip(first).limit(PALLETS_PER_REQUEST);
      server.send("POST", ID + "/pallets", Map.of("pallets", some.map(Entry::new).toList()));
    }
    wmsToken = server.issueToken(ID, Map.of("name", "WMS", "purpose", "INTEGRATION"));
    for (int forklift = 1; forklift <= size.forklifts(); forklift++) {
      String id = "FL" + forklift;
      phoneTokens.add(
          server.issueToken(ID, Map.of("name", id, "purpose", "PHONE", "forklift", id)));
      keepAlive();
    }
    long deadlineNs = System.nanoTime() + WAIT_FOR_READERS.toNanos();
    while (!readers.stream().allMatch(SimulatedReader::isReading)) {
      if (System.nanoTime() > deadlineNs) {
        throw new IOException("The server did not set up all readers:\n" + server.log());
      }
      keepAlive();
      Thread.sleep(100);
    }
  }

  record Entry(String sscc, String article, String lot, String zone, @Nullable String slot) {
    Entry(Pallet pallet) {
      this(pallet.sscc(), pallet.article(), pallet.lot(), pallet.zone(), pallet.slot());
    }
  }

  private void keepAlive() {
    readers.forEach(reader -> reader.tick(RunClock.epochS(Instant.now())));
  }

  URI uploads(int forklift) {
    return path("/forklifts/FL" + (forklift + 1) + "/batches");
  }

  URI path(String belowSite) {
    return server.address.resolve("/api/v1/sites/" + ID + belowSite);
  }

  @Override
  public void close() {
    readers.forEach(SimulatedReader::close);
  }
}
