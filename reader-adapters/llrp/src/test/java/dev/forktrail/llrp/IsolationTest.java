package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.State;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each bad reader here stays stuck until the test ends, so a good one that waited would fail. */
class IsolationTest {
  private final CompletableFuture<Void> end = new CompletableFuture<>();

  private final ReaderNetwork network =
      new ReaderNetwork(
          Rig.LOOPBACK,
          new Tls(null, ""),
          host -> {
            if (host.equals("stuck")) {
              end.join();
            }
            return new InetAddress[] {InetAddress.getLoopbackAddress()};
          });

  private ReaderClient start(Reader reader, Consumer<ObservationBatch> sink) {
    return ReaderClient.start(reader, Set.of(), sink, network, Rig.PATIENT);
  }

  @Test
  void aGoodReaderWaitsForNoLookupConnectHandshakeSinkOrFarewellOfAnother() throws IOException {
    List<Socket> queued = new ArrayList<>();
    List<ReaderClient> bad = new ArrayList<>();
    try (var good = new Rig();
        var busy = new Rig();
        var mute = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
        var full = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      fillBacklog(full, queued);
      var sinkEntered = new CompletableFuture<Void>();
      int mutePort = mute.getLocalPort();
      bad.add(start(new Reader("lookup", "stuck", mutePort, null, false), batch -> {}));
      bad.add(start(Rig.at(full.getLocalPort()), batch -> {}));
      bad.add(start(Rig.at(mutePort), batch -> {}));
      bad.add(
          start(
              new Reader("tls", Rig.LOOPBACK, mutePort, null, false, false, true, null),
              batch -> {}));
      bad.add(
          start(
              Rig.at(busy.reader.port()),
              batch -> {
                sinkEntered.complete(null);
                end.join();
              }));

      good.network = network;
      good.run();
      good.await(sinkEntered::isDone);
      assertThat(good.roundTrip().epc()).isEqualTo(Wire.EPC);
      assertThat(bad.subList(0, 4)).allMatch(each -> each.status().state() == State.CONNECTING);
      bad.forEach(ReaderClient::beginClose);
      good.run();
      assertThat(good.roundTrip().epc()).isEqualTo(Wire.EPC);
    } finally {
      end.complete(null);
      bad.forEach(ReaderClient::close);
      queued.forEach(Watchdog::close);
    }
    assertThat(bad).allMatch(ReaderClient::isClosed);
  }

  @Test
  void aFloodIsTakenNoFasterThanTheLimitAndLosesNothing() {
    try (var good = new Rig();
        var flood = new Rig()) {
      good.run();
      long startNs = System.nanoTime();
      flood.run();
      int reads = 16_000;
      IntStream.range(0, reads).forEach(i -> flood.hear(1, 0, Link.nowS()));

      assertThat(good.roundTrip().epc()).isEqualTo(Wire.EPC);
      flood.await(
          () ->
              flood.batches.stream().mapToInt(batch -> batch.observations().size()).sum() == reads);
      // 1.44 MB, of which 1 MB may come at once and the rest at 0.4 MB/s. No machine is faster.
      assertThat(Link.msSince(startNs)).isGreaterThan(1_000);
    }
  }

  /** After this, the system leaves a caller waiting for its answer. */
  private static void fillBacklog(ServerSocket server, List<Socket> queued) throws IOException {
    try {
      while (queued.size() < 200) {
        queued.add(new Socket());
        queued
            .get(queued.size() - 1)
            .connect(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), server.getLocalPort()),
                200);
      }
    } catch (SocketTimeoutException e) {
      // It is full.
    }
  }
}
