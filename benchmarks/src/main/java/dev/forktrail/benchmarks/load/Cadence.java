package dev.forktrail.benchmarks.load;

import java.util.SplittableRandom;

/** When phones close their batches: twice a second, each at a phase of its own. */
final class Cadence {
  static final double PERIOD_S = 0.5;

  /** A position is dated by a batch's last sample, which is at most this long before its end. */
  private static final double LAST_SAMPLE_S = 0.1;

  private final double[] phasesS;

  Cadence(int forklifts) {
    phasesS = new SplittableRandom(1).doubles(forklifts, 0, PERIOD_S).toArray();
  }

  int forklifts() {
    return phasesS.length;
  }

  double dueS(int forklift, int batch) {
    return phasesS[forklift] + (batch + 1) * PERIOD_S;
  }

  /** How many of a forklift's batches are due before a time. */
  int dueBefore(int forklift, double timeS) {
    return (int) Math.max(0, Math.ceil((timeS - dueS(forklift, 0)) / PERIOD_S));
  }

  /** The batch that gave a position. The server dates it later by the quickest upload's delay. */
  int batchOf(int forklift, double positionS) {
    return (int) Math.floor((positionS + LAST_SAMPLE_S - dueS(forklift, 0)) / PERIOD_S);
  }
}
