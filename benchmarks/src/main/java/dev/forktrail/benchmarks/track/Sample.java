package dev.forktrail.benchmarks.track;

import java.util.ArrayList;
import java.util.List;

/** Measured values. Each statistic is NaN while there are none. */
final class Sample {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  /** Makes the mean a percentage. */
  void count(boolean holds) {
    add(holds ? 100 : 0);
  }

  int size() {
    return values.size();
  }

  double mean() {
    return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
  }

  double percentAtMost(double limit) {
    return 100.0 * (double) values.stream().filter(value -> value <= limit).count() / size();
  }

  /** By nearest rank. */
  double percentile(int percent) {
    int rank = Math.max(1, (percent * size() + 99) / 100);
    return values.stream().sorted().skip(rank - 1).findFirst().orElse(Double.NaN);
  }
}
