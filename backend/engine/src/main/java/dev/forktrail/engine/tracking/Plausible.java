package dev.forktrail.engine.tracking;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.Range;

/** Keeps absurd numbers, NaN among them, away from the filters. */
final class Plausible {
  private static final int SHORTEST_RANGE_M = -20;
  private static final int LONGEST_RANGE_M = 500;
  private static final int WIDEST_DEVIATION_M = 100;

  private Plausible() {}

  static boolean range(Range range) {
    return isRange(range.rangeM());
  }

  static boolean range(AnchorRange range) {
    return isRange(range.rangeM())
        && isPlace(range.x(), range.y(), range.deviationM())
        && Math.abs(range.heightM()) < LONGEST_RANGE_M;
  }

  static boolean fix(PositionFix fix) {
    return isPlace(fix.x(), fix.y(), fix.deviationM());
  }

  private static boolean isRange(double rangeM) {
    return rangeM > SHORTEST_RANGE_M && rangeM < LONGEST_RANGE_M;
  }

  private static boolean isPlace(double x, double y, double deviationM) {
    return Surroundings.isCoordinate(x)
        && Surroundings.isCoordinate(y)
        && deviationM >= 0
        && deviationM <= WIDEST_DEVIATION_M;
  }
}
