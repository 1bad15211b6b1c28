package dev.forktrail.benchmarks.shift;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Each gate's reader is down for a minute now and then. Time must not go back between calls. */
final class Outages {
  private static final double LENGTH_S = 60;
  private static final double MEAN_S_BETWEEN = 600;

  private final SplittableRandom random;
  private final double[] startS;

  Outages(int gates, long seed) {
    random = new SplittableRandom(~seed);
    startS = DoubleStream.generate(this::gapS).limit(gates).toArray();
  }

  boolean isDown(int gate, double timeS) {
    while (timeS >= startS[gate] + LENGTH_S) {
      startS[gate] += LENGTH_S + gapS();
    }
    return timeS >= startS[gate];
  }

  private double gapS() {
    return MEAN_S_BETWEEN * random.nextExponential();
  }
}
