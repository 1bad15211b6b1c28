package dev.forktrail.service.reader;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.llrp.ReaderStatus.State;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the reader at an address, from {@link ReaderConnections#watch}. It closes by
 * itself when nobody has asked for its status for five minutes.
 */
public final class ReaderWatch implements AutoCloseable {
  static final ReaderStatus CONNECTING = ReaderStatus.of(State.CONNECTING, "Connecting");
  private static final Logger LOG = Logger.getLogger(ReaderWatch.class);
  private static final Duration IDLE = Duration.ofMinutes(5);

  final String site;
  final Reader reader;
  private final Consumer<ObservationBatch> sink;
  private volatile @Nullable Double powerDbm;
  private volatile Supplier<ReaderStatus> source = () -> CONNECTING;
  private volatile boolean inService;
  private volatile long usedNs = System.nanoTime();
  private volatile @Nullable String whyClosed;

  public ReaderWatch(String site, Reader reader, Consumer<ObservationBatch> sink) {
    this.site = site;
    this.reader = reader;
    this.sink = sink;
    powerDbm = reader.powerDbm();
  }

  public ReaderStatus status() {
    usedNs = System.nanoTime();
    String closed = whyClosed;
    return closed == null ? source.get() : ReaderStatus.of(State.CLOSED, closed);
  }

  /** Whether a gate or forklift uses the reader, so that this watch only listens in. */
  public boolean inService() {
    return inService;
  }

  /**
   * Takes effect shortly, as {@link ReaderStatus#powerDbm} then shows. A reader {@link #inService}
   * is not disturbed: it keeps the power of the site model.
   *
   * @param wantedDbm null for the reader's highest
   */
  public void setPowerDbm(@Nullable Double wantedDbm) {
    usedNs = System.nanoTime();
    powerDbm = wantedDbm;
  }

  @Override
  public void close() {
    end("Closed");
  }

  void end(String why) {
    whyClosed = why;
  }

  boolean isOpen() {
    if (whyClosed == null && System.nanoTime() - usedNs > IDLE.toNanos()) {
      end("Closed after " + IDLE.toMinutes() + " idle minutes");
    }
    return whyClosed == null;
  }

  @Nullable Double powerDbm() {
    return powerDbm;
  }

  void follow(Supplier<ReaderStatus> newSource, boolean nowInService) {
    source = newSource;
    inService = nowInService;
  }

  /** A watcher's fault must not cost a gate its connection. */
  void offer(ObservationBatch batch) {
    try {
      if (whyClosed == null) {
        sink.accept(batch);
      }
    } catch (RuntimeException e) {
      LOG.errorf(e, "Closed a failing watch on reader %s", reader.id());
      end("Closed after a fault in the server");
    }
  }
}
