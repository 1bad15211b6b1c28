package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/**
 * The density of one range's error, once bias is taken out. A direct path gives a Student-t with
 * five degrees of freedom. A blocked one reads long, by an exponential amount. Both widen with
 * distance, and a floor keeps any one range from ruling a place out.
 */
final class RangeErrorModel {
  private static final double DIRECT_SD_M = 0.33;
  private static final double DIRECT_SD_PER_M = 0.03;
  private static final double BLOCKED_SHARE = 0.05;
  private static final double BLOCKED_SHARE_PER_M = 0.055;
  private static final double MOST_BLOCKED_SHARE = 0.8;
  private static final double DETOUR_M = 3.8;
  private static final double DETOUR_PER_M = 0.7;
  private static final double SHORTFALL_SHARE = 0.4;
  private static final double FLOOR_PER_M = 2e-4;
  private static final double STUDENT_PEAK = 0.3796;

  private final double directPeak;
  private final double directNarrowness;
  private final double blockedPeak;
  private final double perDetourM;
  private final double perShortfallM;

  RangeErrorModel(double distanceM, double varianceM2, double blockedShare) {
    double deviationM = Math.sqrt(varianceM2);
    double detourM = DETOUR_M + DETOUR_PER_M * distanceM;
    double shortfallM = SHORTFALL_SHARE * deviationM;
    directPeak = (1 - blockedShare) * STUDENT_PEAK / deviationM;
    directNarrowness = 1 / (5 * varianceM2);
    blockedPeak = blockedShare / (detourM + shortfallM);
    perDetourM = 1 / detourM;
    perShortfallM = 1 / shortfallM;
  }

  static double usualVarianceM2(double distanceM) {
    double deviationM = DIRECT_SD_M + DIRECT_SD_PER_M * distanceM;
    return deviationM * deviationM;
  }

  static double usualBlockedShare(double distanceM) {
    return Math.min(BLOCKED_SHARE + BLOCKED_SHARE_PER_M * distanceM, MOST_BLOCKED_SHARE);
  }

  double directDensity(double errorM) {
    double nearness = 1 / (1 + errorM * errorM * directNarrowness);
    return directPeak * nearness * nearness * nearness;
  }

  double otherDensity(double errorM) {
    double exponent = errorM > 0 ? -errorM * perDetourM : errorM * perShortfallM;
    return blockedPeak * FastMath.exp(exponent) + FLOOR_PER_M;
  }

  double logDensity(double errorM) {
    return FastMath.log(directDensity(errorM) + otherDensity(errorM));
  }
}
