package dev.forktrail.llrp;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers one connection's reads into batches, and tracks how far its stream has come. */
final class ReadBatcher {
  /** Readers report reads of different antennas slightly out of order. */
  static final double DISORDER_S = 0.25;

  private static final double BUSY_PERIOD_S = 0.1;

  /** Just under the keepalive period, so that each keepalive yields a batch. */
  private static final double QUIET_PERIOD_S = 0.4;

  private static final int FULL_BATCH = 5_000;

  private final Source source;
  private final String stream;
  private final Consumer<ObservationBatch> sink;
  private final ReaderClock utc = new ReaderClock();
  private final ReaderClock uptime = new ReaderClock();
  private final List<Observation> reads = new ArrayList<>();
  private final Vitals vitals;
  private long sequence;
  private double keepaliveS;
  private double coveredS;
  private double sentCoveredS;
  private double sentAtS;

  ReadBatcher(Source source, String stream, Consumer<ObservationBatch> sink, Vitals vitals) {
    this.vitals = vitals;
    this.source = source;
    this.stream = stream;
    this.sink = sink;
  }

  void learn(Timestamp time, double arrivalS) {
    clockOf(time).learn(time.micros(), arrivalS);
    vitals.clock(time.uptime(), clockOf(time).aheadS());
  }

  /** Our time of something that was just learned from, or of its arrival if it has none. */
  double oursS(@Nullable Timestamp time, double arrivalS) {
    return time == null ? arrivalS : clockOf(time).toOursS(time.micros());
  }

  void add(InputChange change) {
    reads.add(change);
  }

  /** Takes the reads of one message. */
  void add(List<TagReport> reports, ChannelTable channels, double arrivalS) {
    for (TagReport report : reports) {
      if (report.time() != null) {
        learn(report.time(), arrivalS);
      }
    }
    for (TagReport report : reports) {
      TagRead read = report.toRead(oursS(report.time(), arrivalS), channels);
      reads.add(read);
      vitals.read(read);
      coveredS = Math.max(coveredS, read.timeS());
      if (reads.size() >= FULL_BATCH) {
        send(arrivalS);
      }
    }
  }

  /** A keepalive has no time of its own, and after a stall, old reads may come right behind it. */
  void keepalive(double arrivalS) {
    keepaliveS = arrivalS;
  }

  /** The stream has paused, so nothing is queued behind the last keepalive. */
  void caughtUp() {
    coveredS = Math.max(coveredS, keepaliveS);
    keepaliveS = 0;
  }

  void sendIfDue(double nowS) {
    // The absolute value keeps batches coming when our own clock is set back.
    double waitedS = Math.abs(nowS - sentAtS);
    boolean due =
        reads.isEmpty()
            ? coveredS > sentCoveredS && waitedS >= QUIET_PERIOD_S
            : waitedS >= BUSY_PERIOD_S || reads.size() >= FULL_BATCH;
    if (due) {
      send(nowS);
    }
  }

  void sendRest(double nowS) {
    if (!reads.isEmpty()) {
      send(nowS);
    }
  }

  private void send(double nowS) {
    coveredS = Math.min(coveredS, nowS);
    sink.accept(new ObservationBatch(source, stream, sequence, coveredS - DISORDER_S, reads));
    sequence++;
    reads.clear();
    sentCoveredS = coveredS;
    sentAtS = nowS;
  }

  private ReaderClock clockOf(Timestamp time) {
    return time.uptime() ? uptime : utc;
  }
}
