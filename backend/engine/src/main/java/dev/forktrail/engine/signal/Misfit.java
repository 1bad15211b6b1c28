package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;

/** One scan's differences from what a place should give, under heavy tails and a common offset. */
final class Misfit {
  private static final double DEGREES_OF_FREEDOM = 5;

  /** How much the signal errors of two access points in one scan have in common. */
  private static final double SHARED_ERROR = 0.12;

  private final double[] errors;
  private final double[] precisions;
  private final double[] weights;
  private int count;

  Misfit(int capacity) {
    errors = new double[capacity];
    precisions = new double[capacity];
    weights = new double[capacity];
  }

  /** What each of so many signal strengths is worth: many radios share a box or a wall. */
  static double independence(double readings) {
    return 1 / (1 + SHARED_ERROR * Math.max(0, readings - 1));
  }

  void clear() {
    count = 0;
  }

  void add(double error, double variance, double weight) {
    errors[count] = error;
    precisions[count] = 1 / variance;
    weights[count++] = weight;
  }

  /** Student's t, after the likeliest common offset, which has the given deviation. */
  double logLikelihood(double offsetDeviation) {
    double offset = offset(offsetDeviation);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i] * FastMath.log(1 + squared(i, offset) / DEGREES_OF_FREEDOM);
    }
    double surprise = offset / offsetDeviation;
    return -0.5 * ((DEGREES_OF_FREEDOM + 1) * sum + surprise * surprise);
  }

  /** The weight of the readings within three deviations, less that of the others. */
  double agreement(double offsetDeviation) {
    double offset = offset(offsetDeviation);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += squared(i, offset) < 9 ? weights[i] : -weights[i];
    }
    return sum;
  }

  /** The second round reweighs, or one absurd reading would drag the offset along. */
  private double offset(double deviation) {
    double offset = 0;
    for (int round = 0; round < 2; round++) {
      double sum = 0;
      double precision = 1 / (deviation * deviation);
      for (int i = 0; i < count; i++) {
        double trust = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + squared(i, offset));
        double share = weights[i] * precisions[i] * trust;
        sum += share * errors[i];
        precision += share;
      }
      offset = sum / precision;
    }
    return offset;
  }

  private double squared(int i, double offset) {
    return (errors[i] - offset) * (errors[i] - offset) * precisions[i];
  }
}
