package dev.forktrail.benchmarks.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** When each gate read each tag. */
final class Hearings {
  private record Key(String gate, String epc) {}

  private final Map<Key, DoubleStream.Builder> open = new HashMap<>();
  private final Map<Key, double[]> timesS = new HashMap<>();

  /** All reads come before the first question. */
  void add(String gate, TagRead read) {
    open.computeIfAbsent(new Key(gate, read.epc()), key -> DoubleStream.builder())
        .add(read.timeS());
  }

  DoubleStream during(Case visit, String epc) {
    double[] allS =
        timesS.computeIfAbsent(
            new Key(visit.gate(), epc),
            key -> open.getOrDefault(key, DoubleStream.builder()).build().toArray());
    return DoubleStream.of(allS).filter(visit::spans);
  }
}
