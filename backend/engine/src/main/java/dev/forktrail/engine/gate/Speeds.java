package dev.forktrail.engine.gate;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The speeds along the lane that the chain knows, and how they change from step to step. */
final class Speeds {
  private static final double[] MAGNITUDES_MPS = {
    0, 0.15, 0.3, 0.45, 0.62, 0.8, 1, 1.25, 1.5, 1.8, 2.1, 2.45, 2.8, 3.2, 3.6, 4.1
  };

  static final int STILL = MAGNITUDES_MPS.length - 1;
  static final int COUNT = 2 * STILL + 1;

  private static final double[] MPS =
      IntStream.rangeClosed(-STILL, STILL)
          .mapToDouble(i -> Integer.signum(i) * MAGNITUDES_MPS[Math.abs(i)])
          .toArray();

  /** By the number of neighbours skipped. */
  private static final double[] CHANGE = {1, 0.1, 0.015, 0.003};

  private static final double ABRUPT_STOP = 0.004;
  private static final double ANY_JUMP = 0.0001;
  private static final double STAYING_STILL = 3;

  /** For each speed, the next ones from the likeliest down, and their probabilities. */
  static final int[][] NEXT = new int[COUNT][];

  static final double[][] CHANCE = new double[COUNT][COUNT];

  static {
    for (int speed = 0; speed < COUNT; speed++) {
      int from = speed;
      NEXT[from] =
          IntStream.range(0, COUNT)
              .boxed()
              .sorted(Comparator.comparingDouble(to -> -odds(from, to)))
              .mapToInt(Integer::intValue)
              .toArray();
      double total = IntStream.range(0, COUNT).mapToDouble(to -> odds(from, to)).sum();
      for (int rank = 0; rank < COUNT; rank++) {
        CHANCE[from][rank] = odds(from, NEXT[from][rank]) / total;
      }
    }
  }

  private Speeds() {}

  static double mps(int speed) {
    return MPS[speed];
  }

  private static double odds(int from, int to) {
    int skipped = Math.abs(to - from);
    if (to == STILL && from == STILL) {
      return STAYING_STILL;
    }
    return (skipped < CHANGE.length ? CHANGE[skipped] : ANY_JUMP) + (to == STILL ? ABRUPT_STOP : 0);
  }
}
