package dev.forktrail.simulator;

import java.time.Instant;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** True time in epoch seconds. It never steps, even if the system's clock does. */
final class WallClock {
  private final double startS = seconds(Instant.now());
  private final long startNs = System.nanoTime();

  static double seconds(Instant time) {
    return (double) time.getEpochSecond() + time.getNano() / 1e9;
  }

  static Instant instant(double epochS) {
    return Instant.EPOCH.plusNanos(Math.round(epochS * 1e9));
  }

  double nowS() {
    return startS + (double) (System.nanoTime() - startNs) / 1e9;
  }

  /** A device's idea of the time: seconds off, and drifting by up to 50 parts in a million. */
  DoubleUnaryOperator deviceClock(SplittableRandom random) {
    return deviceClock(random, startS);
  }

  static DoubleUnaryOperator deviceClock(SplittableRandom random, double startS) {
    double errorS = 3 * random.nextGaussian();
    double drift = random.nextDouble(-50e-6, 50e-6);
    return trueS -> trueS + errorS + drift * (trueS - startS);
  }
}
