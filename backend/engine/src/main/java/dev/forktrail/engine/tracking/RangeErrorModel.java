package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/**
 * How a Wi-Fi range errs, once bias is taken out. A direct path gives a narrow, heavy-tailed error.
 * A blocked one reads long by anything from a metre to tens of metres. Distance, a weak signal and
 * a wide reported deviation each make blocking likelier.
 */
final class RangeErrorModel {
  private static final double DIRECT_SD_M = 0.48;
  private static final double DIRECT_SD_PER_M = 0.0046;
  private static final double WIDE_SHARE = 0.16;
  private static final double WIDE_VARIANCES = 2.5;

  private static final double LASTING_SD_M = 0.15;
  private static final double LASTING_SD_IF_BLOCKED_M = 0.26;
  private static final double LASTING_SD_PER_M = 0.0037;

  private static final double BLOCKED_ODDS_AT_10_M = 0.39;
  private static final double BLOCKED_ODDS_POWER = 3.5;
  private static final double BLOCKED_LOG_ODDS_PER_10_DB = 1.6;
  private static final double BLOCKED_DEVIATION_POWER = 2.2;
  private static final double USUAL_DEVIATION_M = 0.19;
  private static final double MOST_BLOCKED_ODDS = 5.3;
  private static final double LEAST_BLOCKED_ODDS = 0.016;

  private static final double SHORT_DETOUR_M = 1.3;
  private static final double SHORT_DETOUR_PER_M = 0.048;
  private static final double DETOUR_STEP = 3.9;
  private static final double DETOUR_SPREAD = 0.6;
  private static final double MIDDLE_DETOUR_ODDS = 0.67;
  private static final double LONG_DETOUR_ODDS = 1.3;
  private static final double FLOOR_PER_M = 0.0016;

  private RangeErrorModel() {}

  /** The variance that is new with each range on a direct path. */
  static double freshVarianceM2(double distanceM) {
    double deviationM = DIRECT_SD_M + DIRECT_SD_PER_M * distanceM;
    return deviationM * deviationM;
  }

  /** The deviation of the error that stays until the phone has moved on. */
  static double lastingDeviationM(double distanceM, double blockedShare) {
    return LASTING_SD_M + LASTING_SD_PER_M * distanceM + LASTING_SD_IF_BLOCKED_M * blockedShare;
  }

  /** Either hint may be NaN. */
  static double blockedShare(
      double distanceM, double shortfallDb, double deviationM, double moreLogOdds) {
    double byDistance =
        BLOCKED_ODDS_AT_10_M
            * FastMath.exp(BLOCKED_ODDS_POWER * FastMath.log(Math.max(distanceM, 0.5) / 10));
    // The odds level off at both ends: no path is sure to be free, or blocked, by its length.
    double usualOdds = LEAST_BLOCKED_ODDS + byDistance / (1 + byDistance / MOST_BLOCKED_ODDS);
    double logOdds = moreLogOdds;
    if (Double.isFinite(shortfallDb)) {
      logOdds += BLOCKED_LOG_ODDS_PER_10_DB * FastMath.clamp(shortfallDb / 10, -2, 2);
    }
    if (deviationM > 0) {
      logOdds +=
          BLOCKED_DEVIATION_POWER
              * FastMath.log(FastMath.clamp(deviationM / USUAL_DEVIATION_M, 0.2, 10));
    }
    double odds = usualOdds * FastMath.exp(logOdds);
    return odds / (1 + odds);
  }

  /** {@code known} is what the bias map has learned of this place. */
  static ErrorMixture describe(
      ErrorMixture errors,
      double distanceM,
      double varianceM2,
      double blockedShare,
      double detourScale,
      BiasMap.Known known) {
    double direct = (1 - known.share()) * (1 - blockedShare);
    errors
        .clear(FLOOR_PER_M)
        .addDirect(direct * (1 - WIDE_SHARE), 0, varianceM2)
        .addDirect(direct * WIDE_SHARE, 0, WIDE_VARIANCES * varianceM2);
    double middleOdds = MIDDLE_DETOUR_ODDS * detourScale;
    double longOdds = LONG_DETOUR_ODDS * detourScale * detourScale;
    double blocked = (1 - known.share()) * blockedShare / (1 + middleOdds + longOdds);
    double detourM = SHORT_DETOUR_M + SHORT_DETOUR_PER_M * distanceM;
    addDetour(errors, blocked, detourM, varianceM2);
    addDetour(errors, blocked * middleOdds, detourM * DETOUR_STEP, varianceM2);
    addDetour(errors, blocked * longOdds, detourM * DETOUR_STEP * DETOUR_STEP, varianceM2);
    return known.share() > 0
        ? errors.add(known.share(), known.excessM(), varianceM2 + known.varianceM2())
        : errors;
  }

  /**
   * How much longer the detour of the last fit was than expected: the slope to learn its scale by.
   */
  static double detourSurprise(ErrorMixture errors) {
    int first = 2;
    double expected =
        (errors.weight(first + 1) + 2 * errors.weight(first + 2))
            / (errors.weight(first) + errors.weight(first + 1) + errors.weight(first + 2));
    return errors.share(first) * -expected
        + errors.share(first + 1) * (1 - expected)
        + errors.share(first + 2) * (2 - expected);
  }

  private static void addDetour(
      ErrorMixture errors, double weight, double detourM, double varianceM2) {
    errors.add(weight, detourM, varianceM2 + DETOUR_SPREAD * DETOUR_SPREAD * detourM * detourM);
  }
}
