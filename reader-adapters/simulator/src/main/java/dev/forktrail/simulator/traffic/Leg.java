package dev.forktrail.simulator.traffic;

import java.util.Arrays;

/**
 * A stretch driven in one direction from rest to rest, after a pause.
 *
 * <p>Speed comes in levels and changes by at most one level a step, evenly. A step from level a to
 * level b covers a + b units of distance, so that every state lies on a lattice.
 */
final class Leg {
  static final double STEP_S = 0.5;
  static final int TOP_LEVEL = 7;

  /** Makes a level at most 0.5 m/s, and acceleration at most 1 m/s². */
  private static final double LONGEST_UNIT_M = 0.125;

  private static final double TURN_RATE_RAD_S = 0.8;

  final int units;
  final int pauseSteps;
  private final Curve curve;
  private final double fromM;
  private final double unitM;
  private final boolean reversing;

  /** For each unit, a bit for each level from which the rest of the leg can be driven. */
  private final int[] drivable;

  Leg(Curve curve, double fromM, double toM, double cruiseMps, double pauseS, boolean reversing) {
    this.curve = curve;
    this.fromM = fromM;
    this.reversing = reversing;
    int cruiseLevel = Math.min(TOP_LEVEL, (int) Math.ceil(cruiseMps / speedOf(LONGEST_UNIT_M)));
    double wantedUnitM = Math.min(LONGEST_UNIT_M, cruiseMps / cruiseLevel / speedOf(1));
    units = 2 * (int) Math.ceil((toM - fromM) / wantedUnitM / 2);
    unitM = (toM - fromM) / units;
    pauseSteps = (int) Math.round(pauseS / STEP_S);
    drivable = new int[units + 1];
    drivable[units] = 1;
    int[] limits = levelLimits(cruiseLevel);
    for (int unit = units - 1; unit >= 0; unit--) {
      for (int level = 0; level <= limits[unit]; level++) {
        for (int next = Math.max(level - 1, level == 0 ? 1 : 0); next <= level + 1; next++) {
          if (allows(unit + level + next, next)) {
            drivable[unit] |= 1 << level;
          }
        }
      }
    }
  }

  private int[] levelLimits(int cruiseLevel) {
    int[] limits = new int[units + 1];
    Arrays.fill(limits, cruiseLevel);
    Pose before = at(0);
    for (int unit = 1; unit <= units; unit++) {
      Pose pose = at(unit);
      double curvature = pose.facing().distanceTo(before.facing()) / unitM;
      int limit = (int) Math.max(1, TURN_RATE_RAD_S / curvature / speedOf(unitM));
      if (limit < cruiseLevel) {
        // A step spans several units, so the limit must hold on either side too.
        int span = 2 * limit + 1;
        for (int near = Math.max(0, unit - span); near <= Math.min(units, unit + span); near++) {
          limits[near] = Math.min(limits[near], limit);
        }
      }
      before = pose;
    }
    return limits;
  }

  private static double speedOf(double unitM) {
    return 2 * unitM / STEP_S;
  }

  boolean allows(int unit, int level) {
    return unit <= units && (drivable[unit] >> level & 1) != 0;
  }

  Pose at(double unit) {
    return curve.at(fromM + Math.max(0, unit) * unitM, reversing);
  }

  /** Negative while reversing. */
  double speedMps(double level) {
    return level * speedOf(unitM) * (reversing ? -1 : 1);
  }
}
