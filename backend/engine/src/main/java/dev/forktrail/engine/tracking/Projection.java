package dev.forktrail.engine.tracking;

/** A weighted sum of a few states: one row of a measurement matrix. It is reused. */
final class Projection {
  private static final int MOST_TERMS = 8;

  final int[] states = new int[MOST_TERMS];
  final double[] factors = new double[MOST_TERMS];
  int count;

  Projection clear() {
    count = 0;
    return this;
  }

  Projection add(int state, double factor) {
    states[count] = state;
    factors[count++] = factor;
    return this;
  }
}
