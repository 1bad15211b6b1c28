package dev.forktrail.recording.gate;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Plays all gates' reads side by side, as live readers would, so that neighbours can compare. */
final class ReadBatches {
  /** A reader goes on reporting silence for this long, by when its open passes have ended. */
  private static final int QUIET_S = 15;

  private ReadBatches() {}

  static void play(Map<String, List<TagRead>> readsByGate, Consumer<ObservationBatch> engine) {
    Map<Long, Map<String, List<Observation>>> bySecond = new TreeMap<>();
    readsByGate.forEach(
        (gate, reads) -> {
          long listedUpTo = Long.MIN_VALUE;
          for (TagRead read : reads) {
            long second = (long) Math.floor(read.timeS());
            for (long next = Math.max(second, listedUpTo + 1); next <= second + QUIET_S; next++) {
              batchOf(bySecond, next, gate);
            }
            listedUpTo = second + QUIET_S;
            batchOf(bySecond, second, gate).add(read);
          }
        });
    Map<String, Long> sent = new TreeMap<>();
    bySecond.forEach(
        (second, gates) ->
            gates.forEach((gate, reads) -> engine.accept(batch(gate, sent, second + 1.0, reads))));
    readsByGate
        .keySet()
        .forEach(gate -> engine.accept(batch(gate, sent, Double.POSITIVE_INFINITY, List.of())));
  }

  private static List<Observation> batchOf(
      Map<Long, Map<String, List<Observation>>> bySecond, long second, String gate) {
    return bySecond
        .computeIfAbsent(second, unused -> new TreeMap<>())
        .computeIfAbsent(gate, unused -> new ArrayList<>());
  }

  private static ObservationBatch batch(
      String gate, Map<String, Long> sent, double watermarkS, List<Observation> reads) {
    return new ObservationBatch(
        Source.reader(gate), "recording", sent.merge(gate, 1L, Long::sum) - 1, watermarkS, reads);
  }
}
