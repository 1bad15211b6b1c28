package dev.forktrail.ui.crossing;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A range from {@code first} to {@code last} steps, each step 1, 2 or 5 times a power of ten. */
record Axis(long first, long last, BigDecimal step) {
  private static final int MAX_STEPS = 7;

  /** Needs at least one value. */
  static Axis around(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double least = Math.max(0.1, (range.getMax() - range.getMin()) / MAX_STEPS);
    int exponent = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
            .filter(size -> size.doubleValue() >= least * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    long first = (long) Math.floor(range.getMin() / step.doubleValue());
    long last = (long) Math.ceil(range.getMax() / step.doubleValue());
    return new Axis(first, Math.max(last, first + 1), step.stripTrailingZeros());
  }

  List<BigDecimal> ticks() {
    return LongStream.rangeClosed(first, last)
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .toList();
  }

  /** 0 at the first tick and 1 at the last. */
  double share(double value) {
    return (value / step.doubleValue() - (double) first) / (double) (last - first);
  }
}
