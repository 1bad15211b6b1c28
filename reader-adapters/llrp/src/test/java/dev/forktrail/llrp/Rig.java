package dev.forktrail.llrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.Cause;
import dev.forktrail.llrp.ReaderStatus.State;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements.Read;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The real client and a simulated reader, on loopback and in real time. */
final class Rig implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** Longer than any wait of a test, so that nothing passes by way of a timeout. */
  static final Timing PATIENT = new Timing(120_000, 20, 100, 120_000);

  static final Timing IMPATIENT = new Timing(1_500, 20, 100, 120_000);

  private static final ScheduledExecutorService TICKER =
      Executors.newSingleThreadScheduledExecutor(work -> Watchdog.daemon("ticker", work));

  final SimulatedReader reader;
  final List<ObservationBatch> batches = new CopyOnWriteArrayList<>();
  Set<Integer> antennas = Set.of(1, 2);
  Timing timing = PATIENT;
  ReaderNetwork network = new ReaderNetwork(LOOPBACK, null, "");
  ReaderClient client;
  private final Future<?> ticks;

  Rig() {
    this(Band.FCC);
  }

  Rig(Band band) {
    try {
      reader = SimulatedReader.listen(band, Link::nowS, timeS -> timeS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ticks =
        TICKER.scheduleWithFixedDelay(() -> reader.tick(Link.nowS()), 0, 50, TimeUnit.MILLISECONDS);
  }

  static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  static Reader at(int port) {
    return new Reader("R1", LOOPBACK, port, 30.0, false);
  }

  void start(Reader settings) {
    if (client != null) {
      client.close();
    }
    client = ReaderClient.start(settings, antennas, batches::add, network, timing);
  }

  void start() {
    start(at(reader.port()));
  }

  ReaderStatus run() {
    start();
    return awaitRunning();
  }

  ReaderStatus awaitRunning() {
    return awaitStatus(status -> status.state() == State.RUNNING && reader.isReading());
  }

  ReaderStatus awaitCause(Cause cause) {
    return awaitStatus(status -> status.cause() == cause);
  }

  ReaderStatus awaitDetail(String words) {
    return awaitStatus(status -> status.detail().contains(words));
  }

  ReaderStatus awaitStatus(Predicate<ReaderStatus> wanted) {
    var seen = new ReaderStatus[1];
    await(
        () -> {
          seen[0] = client.status();
          return wanted.test(seen[0]);
        });
    return seen[0];
  }

  void await(BooleanSupplier condition) {
    long startNs = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Link.msSince(startNs)).as("waiting, with %s", client.status()).isLessThan(30_000);
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** The tag answers at -55 dBm on the table's second channel, and at any power. */
  void hear(int antenna, double phaseRad, double timeS) {
    reader.hear(new Read(0, antenna, Wire.EPC, -55, phaseRad, 2, 0, 30), timeS, 30);
  }

  /** Has the tag answer once on antenna 2 with a phase of 1 rad, and returns what comes of it. */
  TagRead roundTrip() {
    return roundTrip(1);
  }

  TagRead roundTrip(double phaseRad) {
    int before = all(TagRead.class).size();
    hear(2, phaseRad, Link.nowS());
    return awaitAll(TagRead.class, before + 1).get(before);
  }

  <T> List<T> awaitAll(Class<T> kind, int count) {
    await(() -> all(kind).size() >= count);
    return all(kind);
  }

  <T> List<T> all(Class<T> kind) {
    return batches.stream()
        .flatMap(batch -> batch.observations().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** How many connections have delivered a batch. */
  long streams() {
    return batches.stream().map(ObservationBatch::stream).distinct().count();
  }

  @Override
  public void close() {
    ticks.cancel(false);
    if (client != null) {
      client.close();
    }
    reader.close();
  }
}
