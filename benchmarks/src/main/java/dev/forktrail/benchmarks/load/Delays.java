package dev.forktrail.benchmarks.load;

import java.util.Arrays;
import java.util.Locale;

/** The delays of some batches. What never came has an infinite delay, and counts as late. */
final class Delays {
  private final double[] sortedS;

  Delays(double... delaysS) {
    sortedS = delaysS.clone();
    Arrays.sort(sortedS);
  }

  int count() {
    return sortedS.length;
  }

  int missing() {
    return (int) Arrays.stream(sortedS).filter(Double::isInfinite).count();
  }

  /** By nearest rank. */
  double quantileMs(double share) {
    return count() == 0 ? Double.NaN : 1e3 * sortedS[(int) Math.ceil(share * count()) - 1];
  }

  /** Of those that came. */
  double longestMs() {
    return missing() == count() ? Double.NaN : 1e3 * sortedS[count() - missing() - 1];
  }

  double shareWithin(double limitS) {
    return (double) Arrays.stream(sortedS).filter(delayS -> delayS <= limitS).count() / count();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "median %.0f ms, 99%% %.0f ms, longest %.0f ms; %,d of %,d never came",
        quantileMs(0.5),
        quantileMs(0.99),
        longestMs(),
        missing(),
        count());
  }
}
