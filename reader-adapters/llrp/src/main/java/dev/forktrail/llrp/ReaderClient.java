package dev.forktrail.llrp;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus.State;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one reader reading, on a thread of its own, and reconnects until it is closed. */
public final class ReaderClient implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ReaderClient.class.getName());
  private static final int CLOSE_MS = 2_500;

  private final Reader reader;
  private final Set<Integer> antennaPorts;
  private final Consumer<ObservationBatch> sink;
  private final Timing timing;
  private final Thread thread;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Outputs outputs = new Outputs();
  private volatile @Nullable Socket socket;
  private volatile ReaderStatus status;
  private volatile String notice = "";

  private ReaderClient(
      Reader reader, Set<Integer> antennaPorts, Consumer<ObservationBatch> sink, Timing timing) {
    this.reader = reader;
    this.antennaPorts = Set.copyOf(antennaPorts);
    this.sink = sink;
    this.timing = timing;
    status = new ReaderStatus(State.CONNECTING, "Connecting to " + address(), null, null);
    thread = new Thread(this::keepConnected, "llrp-" + reader.id());
    thread.setDaemon(true);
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
    return start(reader, antennaPorts, sink, Timing.STANDARD);
  }

  static ReaderClient start(
      Reader reader, Set<Integer> antennaPorts, Consumer<ObservationBatch> sink, Timing timing) {
    Toolkit.silence();
    ReaderClient client = new ReaderClient(reader, antennaPorts, sink, timing);
    client.thread.start();
    return client;
  }

  public ReaderStatus status() {
    ReaderStatus now = status;
    if (isClosing()) {
      return now.with(State.CLOSED, "Closed");
    }
    return now.state() == State.RUNNING
        ? now.with(State.RUNNING, now.detail() + outputs.faults() + notice)
        : now;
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

  /** Stops the reader's radio, hands on the last reads and disconnects, within a few seconds. */
  @Override
  public void close() {
    closing.countDown();
    try {
      if (status.state() == State.RUNNING) {
        thread.join(CLOSE_MS);
      }
      hangUp();
      thread.join(CLOSE_MS);
    } catch (InterruptedException e) {
      hangUp();
      Thread.currentThread().interrupt();
    }
  }

  private void keepConnected() {
    long retryMs = timing.firstRetryMs();
    try {
      while (!isClosing()) {
        long startNs = System.nanoTime();
        try {
          connectAndRead();
        } catch (IOException | RuntimeException e) {
          // A reader that drops us right after each setup must not be hammered.
          if (status.state() == State.RUNNING && Link.msSince(startNs) > timing.lastRetryMs()) {
            retryMs = timing.firstRetryMs();
          }
          report(State.FAILED, address() + ": " + explain(e));
        }
        if (!closing.await(retryMs, TimeUnit.MILLISECONDS)) {
          retryMs = Math.min(2 * retryMs, timing.lastRetryMs());
        }
      }
    } catch (InterruptedException e) {
      report(State.FAILED, "The reader's thread was interrupted");
    }
  }

  private void connectAndRead() throws IOException {
    var batcher = new ReadBatcher(Source.reader(reader.id()), UUID.randomUUID().toString(), sink);
    notice = "";
    outputs.reconnected();
    try (Socket dialled = new Socket()) {
      socket = dialled;
      if (isClosing()) {
        return;
      }
      dialled.connect(new InetSocketAddress(reader.host(), reader.port()), timing.silenceMs());
      Link link = new Link(dialled, timing.silenceMs(), Link::nowS);
      Session session = new Session(link, batcher, timing.silenceMs(), this::note);
      session.awaitGreeting();
      Capabilities found = session.readCapabilities();
      status = new ReaderStatus(status.state(), status.detail(), found.model(), found.firmware());
      report(State.RUNNING, Setup.run(session, found, antennaPorts, reader.powerDbm()));
      session.readUntil(this::isClosing, outputs);
    } finally {
      batcher.sendRest(Link.nowS());
    }
  }

  private void report(State state, String detail) {
    if (!isClosing() && !detail.equals(status.detail())) {
      Level level = state == State.FAILED ? Level.WARNING : Level.INFO;
      LOG.log(level, () -> "Reader " + reader.id() + ": " + detail);
    }
    status = status.with(state, detail);
  }

  private void note(String what) {
    notice = ". At " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + ", " + what;
  }

  private static String explain(Exception failure) {
    if (failure instanceof LlrpException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UnknownHostException) {
      return "the host name is unknown";
    }
    return failure instanceof IOException
        ? failure.getMessage() + "; check the address, and the reader's power and network"
        : "the server could not handle this reader (" + failure + ")";
  }

  private void hangUp() {
    Socket open = socket;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException e) {
      LOG.log(Level.DEBUG, "Could not close the socket of reader " + reader.id(), e);
    }
  }

  private boolean isClosing() {
    return closing.getCount() == 0;
  }

  private String address() {
    return reader.host() + ":" + reader.port();
  }
}
