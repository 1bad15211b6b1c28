package dev.forktrail.engine.survey;

import java.util.Collection;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Order statistics of the finite values among some items. */
final class Ranks {
  private Ranks() {}

  static <T> OptionalDouble median(Collection<T> items, ToDoubleFunction<T> value) {
    return quantile(items, value, 0.5);
  }

  static <T> OptionalDouble quantile(Collection<T> items, ToDoubleFunction<T> value, double share) {
    double[] sorted = items.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[(int) Math.round(share * (sorted.length - 1))]);
  }
}
