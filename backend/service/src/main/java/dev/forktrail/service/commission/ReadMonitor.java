package dev.forktrail.service.commission;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Takes a watched reader's batches on its thread, and keeps what a page shows and records. */
public final class ReadMonitor {
  private static final double WINDOW_S = 10;
  private static final double RATE_WINDOW_S = 2;
  private static final int MOST_READS = 50_000;
  private static final double LONGEST_RECORDING_S = 180;

  /** One tag at one antenna, heard within the last seconds. */
  public record Link(TagRead latest, double readsPerS) {}

  private final Deque<TagRead> recent = new ArrayDeque<>();
  private final List<TagRead> recorded = new ArrayList<>();
  private double watermarkS;
  private double fromS = Double.POSITIVE_INFINITY;
  private double untilS = Double.POSITIVE_INFINITY;

  synchronized void accept(ObservationBatch batch) {
    for (Observation observation : batch.observations()) {
      if (observation instanceof TagRead read) {
        recent.add(read);
        if (read.timeS() >= fromS && recorded.size() < MOST_READS) {
          recorded.add(read);
        }
      }
    }
    watermarkS = batch.watermarkS();
    while (recent.size() > MOST_READS
        || (!recent.isEmpty() && recent.getFirst().timeS() < watermarkS - WINDOW_S)) {
      recent.removeFirst();
    }
  }

  /** By EPC and antenna, so that rows keep their order. */
  public synchronized List<Link> links() {
    Map<TagRead, Link> links =
        new TreeMap<>(Comparator.comparing(TagRead::epc).thenComparingInt(TagRead::antenna));
    for (TagRead read : recent) {
      boolean counts = read.timeS() > watermarkS - RATE_WINDOW_S && read.timeS() <= watermarkS;
      double rate = counts ? Math.max(1, read.seenCount()) / RATE_WINDOW_S : 0;
      links.merge(
          read, new Link(read, rate), (earlier, later) -> new Link(read, earlier.readsPerS + rate));
    }
    return List.copyOf(links.values());
  }

  public synchronized int recordedReads() {
    return recorded.size();
  }

  synchronized void start(double nowS) {
    cancel();
    fromS = nowS;
  }

  synchronized void stop(double nowS) {
    untilS = Math.min(untilS, nowS);
  }

  synchronized void cancel() {
    recorded.clear();
    fromS = Double.POSITIVE_INFINITY;
    untilS = Double.POSITIVE_INFINITY;
  }

  /** A recording that somebody forgot, or a flood of tags. */
  synchronized boolean overran() {
    return recorded.size() >= MOST_READS
        || Math.min(watermarkS, untilS) > fromS + LONGEST_RECORDING_S;
  }

  /** The recording, once it is stopped and the reader has reported all up to that moment. */
  synchronized Optional<List<TagRead>> take() {
    if (watermarkS < untilS) {
      return Optional.empty();
    }
    List<TagRead> reads = List.copyOf(recorded);
    cancel();
    return Optional.of(reads);
  }
}
