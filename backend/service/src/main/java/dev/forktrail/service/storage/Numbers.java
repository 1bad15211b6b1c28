package dev.forktrail.service.storage;

import org.jspecify.annotations.Nullable;

/** The engine says "not measured" with NaN; storage and the API say it with null. */
public final class Numbers {
  private Numbers() {}

  public static @Nullable Double measured(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  /** To three decimals, which is a millimetre. */
  public static double rounded(double value) {
    return Double.isFinite(value) ? Math.round(value * 1e3) / 1e3 : value;
  }
}
