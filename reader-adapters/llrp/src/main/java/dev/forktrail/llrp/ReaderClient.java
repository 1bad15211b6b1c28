package dev.forktrail.llrp;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.Cause;
import dev.forktrail.llrp.ReaderStatus.State;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Keeps one reader reading, on a thread of its own, and reconnects until it is closed. */
public final class ReaderClient implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ReaderClient.class.getName());
  private static final int FAREWELL_MS = 2_500;

  /** After this, a thread that is stuck in a name lookup or in the sink is left behind. */
  private static final int CLOSE_MS = 5_000;

  private static final ReaderNetwork DEFAULT_NETWORK = new ReaderNetwork();

  private final Reader reader;
  private final Set<Integer> antennaPorts;
  private final Consumer<ObservationBatch> sink;
  private final Timing timing;
  private final DoubleSupplier clockS;
  private final Thread thread;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Outputs outputs = new Outputs();
  private final Vitals vitals;
  private final Route route;
  private volatile @Nullable Double powerDbm;
  private volatile long closingSinceNs;
  private @Nullable Future<?> farewellLimit;

  private ReaderClient(
      Reader reader,
      Set<Integer> antennaPorts,
      Consumer<ObservationBatch> sink,
      ReaderNetwork network,
      Timing timing) {
    route = new Route(reader, network, timing.silenceMs());
    this.reader = reader;
    this.antennaPorts = Set.copyOf(antennaPorts);
    this.sink = sink;
    this.timing = timing;
    clockS = network.clockS;
    powerDbm = reader.powerDbm();
    vitals =
        new Vitals(
            this.antennaPorts,
            reader.dialsIn()
                ? "Waiting for " + reader.host() + " to dial our port " + reader.port()
                : "Connecting to " + address());
    thread = Watchdog.daemon("llrp-" + reader.id(), this::keepConnected);
  }

  /**
   * Returns at once; {@link #status} tells how it goes.
   *
   * @param antennaPorts the ports to read on, or none for all
   * @param sink called on the client's thread, which reads nothing meanwhile. If it throws, it is
   *     offered the batch once more and the connection starts afresh.
   */
  public static ReaderClient start(
      Reader reader, Set<Integer> antennaPorts, Consumer<ObservationBatch> sink) {
    return start(reader, antennaPorts, sink, DEFAULT_NETWORK);
  }

  /** The same, with a listening address or a certificate of ours. */
  public static ReaderClient start(
      Reader reader,
      Set<Integer> antennaPorts,
      Consumer<ObservationBatch> sink,
      ReaderNetwork network) {
    return start(reader, antennaPorts, sink, network, Timing.STANDARD);
  }

  static ReaderClient start(
      Reader reader,
      Set<Integer> antennaPorts,
      Consumer<ObservationBatch> sink,
      ReaderNetwork network,
      Timing timing) {
    Toolkit.silence();
    ReaderClient client = new ReaderClient(reader, antennaPorts, sink, network, timing);
    client.thread.start();
    return client;
  }

  public ReaderStatus status() {
    return vitals.status(isClosing(), outputs.faults());
  }

  /**
   * Switches a general-purpose output, such as a stack light's. Any thread may call, and none
   * waits. The last state of each port is sent again after a reconnect; {@link #status} tells of a
   * refusal.
   *
   * @param port from 1
   */
  public void setOutput(int port, boolean on) {
    outputs.set(port, on);
  }

  /** Restarts the inventory on the same connection, if the power differs. Null is the highest. */
  public void setPowerDbm(@Nullable Double wantedDbm) {
    powerDbm = wantedDbm;
  }

  /** Starts what {@link #close} does, without waiting. */
  public synchronized void beginClose() {
    if (farewellLimit == null) {
      closingSinceNs = System.nanoTime();
      closing.countDown();
      int graceMs = vitals.state() == State.RUNNING ? FAREWELL_MS : 0;
      farewellLimit = Watchdog.closeAfter(graceMs, route::cut);
    }
  }

  public boolean isClosing() {
    return closing.getCount() == 0;
  }

  public boolean isClosed() {
    return isClosing() && (!thread.isAlive() || Link.msSince(closingSinceNs) >= CLOSE_MS);
  }

  /** Stops the reader's radio, hands on the last reads and disconnects, within a few seconds. */
  @Override
  public void close() {
    beginClose();
    try {
      thread.join(Math.max(1, CLOSE_MS - Link.msSince(closingSinceNs)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepConnected() {
    long retryMs = timing.firstRetryMs();
    try (route) {
      while (!isClosing()) {
        long startNs = System.nanoTime();
        try {
          connectAndRead();
        } catch (IOException | RuntimeException e) {
          // A reader that drops us right after each setup must not be hammered.
          if (vitals.state() == State.RUNNING && Link.msSince(startNs) > timing.lastRetryMs()) {
            retryMs = timing.firstRetryMs();
          }
          LlrpException failure = explain(e);
          fail(failure);
          if (failure.kind == Cause.WAITING_FOR_READER_TO_DIAL) {
            continue;
          }
        }
        if (!closing.await(retryMs, TimeUnit.MILLISECONDS)) {
          retryMs = Math.min(2 * retryMs, timing.lastRetryMs());
        }
      }
    } catch (InterruptedException e) {
      fail(explain(e));
    }
  }

  private void connectAndRead() throws IOException, InterruptedException {
    String stream = UUID.randomUUID().toString();
    var batcher = new ReadBatcher(Source.reader(reader.id()), stream, sink, vitals);
    outputs.reconnected();
    try {
      Link link = route.open(vitals);
      read(new Session(link, batcher, timing.silenceMs(), vitals, vitals::note));
    } finally {
      route.hangUp();
      batcher.sendRest(clockS.getAsDouble());
    }
  }

  private void read(Session session) throws IOException {
    Setup setup = new Setup(session, vitals, antennaPorts);
    Double askedDbm = powerDbm;
    setup.startInventory(askedDbm);
    LOG.log(Level.INFO, () -> "Reader " + reader.id() + ": " + vitals.detail());
    long checkedNs = System.nanoTime();
    while (!isClosing()) {
      if (!Objects.equals(askedDbm, powerDbm)) {
        askedDbm = powerDbm;
        setup.restartInventory(askedDbm);
      }
      // Not every reader tells when its inventory stops, so a long quiet spell is checked too.
      long uncheckedMs = Link.msSince(checkedNs);
      if (session.isRadioOn()
          ? Math.min(uncheckedMs, session.msSinceReport()) > timing.quietMs()
          : uncheckedMs > timing.firstRetryMs()) {
        if (setup.inventoryRuns()) {
          session.radio(true);
        } else {
          vitals.note("the inventory had stopped and was started again");
          setup.restartInventory(askedDbm);
        }
        checkedNs = System.nanoTime();
      }
      outputs.sendChanges(session);
      session.step();
    }
    session.takeLeave();
  }

  private void fail(LlrpException failure) {
    String detail = address() + ": " + failure.getMessage();
    if (!isClosing() && !detail.equals(vitals.detail())) {
      LOG.log(Level.WARNING, () -> "Reader " + reader.id() + ": " + detail);
    }
    vitals.failed(failure.kind, detail);
  }

  private static LlrpException explain(Exception failure) {
    if (failure instanceof LlrpException explained) {
      return explained;
    }
    if (failure instanceof SSLException) {
      return new LlrpException(Cause.TLS, "TLS failed (" + failure.getMessage() + ")");
    }
    return failure instanceof IOException
        ? new LlrpException(
            Cause.DISCONNECTED, failure.getMessage() + "; check the reader's power and network")
        : new LlrpException(
            Cause.INTERNAL, "the server could not handle this reader (" + failure + ")");
  }

  private String address() {
    return reader.dialsIn() ? reader.host() : reader.host() + ":" + reader.port();
  }
}
