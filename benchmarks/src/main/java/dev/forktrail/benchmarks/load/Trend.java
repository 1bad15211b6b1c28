package dev.forktrail.benchmarks.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A straight line through readings, by least squares. */
final class Trend {
  private final List<double[]> readings = new ArrayList<>();

  void add(double timeS, double value) {
    readings.add(new double[] {timeS, value});
  }

  double last() {
    return readings.get(readings.size() - 1)[1];
  }

  /** The slope over the later half of the time, when caches and windows have filled. */
  double latePerHour() {
    double middleS = (readings.get(0)[0] + readings.get(readings.size() - 1)[0]) / 2;
    List<double[]> late = readings.stream().filter(each -> each[0] >= middleS).toList();
    double meanS = late.stream().mapToDouble(each -> each[0]).average().orElseThrow();
    double moment = late.stream().mapToDouble(each -> (each[0] - meanS) * each[1]).sum();
    double spread = late.stream().mapToDouble(each -> Math.pow(each[0] - meanS, 2)).sum();
    return 3600 * moment / spread;
  }

  @Override
  public String toString() {
    return readings.stream()
        .map(each -> Long.toString(Math.round(each[1])))
        .collect(Collectors.joining(", "));
  }
}
