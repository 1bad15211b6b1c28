package dev.forktrail.service.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderClient;
import dev.forktrail.llrp.ReaderNetwork;
import dev.forktrail.llrp.ReaderStatus.State;
import dev.forktrail.service.reader.Connections.Wanted;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements.Read;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConnectionsTest {
  private final List<ObservationBatch> journalled = new CopyOnWriteArrayList<>();
  private final List<ObservationBatch> watched = new CopyOnWriteArrayList<>();
  private final Connections connections =
      new Connections(new ReaderNetwork(), (site, batch) -> journalled.add(batch));
  private List<Wanted> inService = List.of();
  private SimulatedReader device;

  @BeforeEach
  void listen() throws IOException {
    device = SimulatedReader.listen(Band.ETSI, () -> 0, timeS -> timeS);
  }

  @AfterEach
  void stop() {
    connections.close();
    device.close();
  }

  private static Reader at(SimulatedReader reader, String id, double powerDbm) {
    return new Reader(id, "127.0.0.1", reader.port(), powerDbm, false);
  }

  private ReaderWatch watch(String site, Consumer<ObservationBatch> sink) {
    var watch = new ReaderWatch(site, at(device, "new", 30), sink);
    connections.add(watch);
    return watch;
  }

  private void putInService(SimulatedReader reader) {
    inService = List.of(new Wanted("north", at(reader, "R1", 25), Set.of(1)));
  }

  private void await(BooleanSupplier condition) {
    long startNs = System.nanoTime();
    do {
      assertThat(Duration.ofNanos(System.nanoTime() - startNs)).isLessThan(Duration.ofSeconds(30));
      connections.match(inService, site -> true);
      LockSupport.parkNanos(5_000_000);
    } while (!condition.getAsBoolean());
  }

  private void awaitPower(ReaderWatch watch, double dbm) {
    await(() -> watch.status().state() == State.RUNNING && watch.status().powerDbm() == dbm);
  }

  private void hear(int antenna) {
    assertThat(device.hear(new Read(0, antenna, "E2".repeat(12), -50, 1, 1, 0, 30), 0)).isTrue();
  }

  @Test
  void aWatchOfANewAddressHasItsOwnConnectionAndIsNeverJournalled() {
    ReaderWatch watch = watch("north", watched::add);
    awaitPower(watch, 30);
    watch.setPowerDbm(18.0);
    awaitPower(watch, 18);
    hear(2);
    await(() -> !watched.isEmpty());
    watch.close();
    await(() -> !device.hasClient());

    assertThat(journalled).isEmpty();
    assertThat(watch.status().state()).isEqualTo(State.CLOSED);
  }

  @Test
  void aWatchGivesWayToTheSiteAndThenOnlyListensIn() {
    ReaderWatch watch = watch("north", watched::add);
    awaitPower(watch, 30);
    putInService(device);
    awaitPower(watch, 25);
    watch.setPowerDbm(12.0);
    hear(1);
    await(() -> !watched.isEmpty());
    assertThat(watch.inService()).isTrue();
    assertThat(watch.status().detail()).isEqualTo("Reading at 25.0 dBm with phase");
    watch.close();
    hear(1);
    await(() -> journalled.size() == 2);

    assertThat(watched).containsExactly(journalled.get(0));
    assertThat(journalled.get(1).stream()).isEqualTo(journalled.get(0).stream());
  }

  @Test
  void aWatchSeesNoOtherSitesReaderAndItsFaultCostsNoRead() {
    putInService(device);
    ReaderWatch foreign = watch("south", watched::add);
    ReaderWatch faulty =
        watch(
            "north",
            batch -> {
              throw new IllegalStateException("A fault that this test plays");
            });
    awaitPower(faulty, 25);
    hear(1);
    await(() -> faulty.status().state() == State.CLOSED);
    hear(1);
    await(() -> journalled.size() == 2);

    assertThat(foreign.status().detail()).contains("Another site");
    assertThat(watched).isEmpty();
    assertThat(journalled.get(1).sequence()).isOne();
  }

  @Test
  void aReaderThatIsSlowToCloseHoldsUpNoOther() throws IOException {
    var entered = new CompletableFuture<Void>();
    var end = new CompletableFuture<Void>();
    ReaderWatch stuck =
        watch(
            "north",
            batch -> {
              entered.complete(null);
              end.join();
            });
    awaitPower(stuck, 30);
    hear(1);
    await(entered::isDone);
    ReaderClient slow = connections.clients().values().iterator().next();
    try (var other = SimulatedReader.listen(Band.ETSI, () -> 0, timeS -> timeS)) {
      stuck.close();
      putInService(other);
      connections.match(inService, site -> true);

      assertThat(slow.isClosing()).isTrue();
      assertThat(slow.isClosed()).isFalse();
      await(other::isReading);
    } finally {
      end.complete(null);
    }
  }
}
