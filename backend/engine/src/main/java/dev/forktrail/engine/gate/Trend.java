package dev.forktrail.engine.gate;

import java.util.Arrays;
import java.util.List;

/**
 * The cheap evidence of the first antenna, which needs no geometry: how far the subject moved away
 * from it, by the likeliest course of a hidden radial speed, and how its signal changed.
 *
 * @param netM the distance gained, if the phase has the configured sign
 * @param totalM the radial travel in both directions
 * @param lateM the distance gained in the last two seconds
 * @param fadeDb the RSSI of the first third of the sightings less that of the last third
 * @param endsDb the same for the first and the last sixth
 * @param swingDb from the weakest run of three sightings to the strongest
 */
record Trend(
    double netM,
    double totalM,
    double lateM,
    double fadeDb,
    double endsDb,
    double swingDb,
    int phaseSteps) {
  private static final double SPACING_MPS = 0.2;
  private static final int STILL = 21;
  private static final int SPEEDS = 2 * STILL + 1;

  /** The odds of a change of speed within one step, by its size. */
  private static final double[] CHANGE = {1, 0.4, 0.1, 0.02};

  private static final double ANY_JUMP = 0.0005;
  private static final double STAYING_STILL = 1.25;
  private static final int LONGEST_STEPS = 3;
  private static final double LATE_S = 2;
  private static final double CROSSING_M = 1.3;
  private static final double ONE_WAY_SHARE = 0.6;
  private static final int LEAST_PHASE_STEPS = 12;
  private static final int FEW_PHASE_STEPS = 4;
  private static final double LIVELY_M = 1;
  private static final double LIVELY_DB = 5;
  private static final double LIVELY_SWING_DB = 11;
  private static final double WHOLE_BEAM_DB = 15;

  static Trend of(List<Step> steps) {
    int[] speeds = likeliestSpeeds(steps);
    double endS = Step.middleS(steps.get(steps.size() - 1).index());
    double netM = 0;
    double totalM = 0;
    double lateM = 0;
    int phaseSteps = 0;
    long measured = steps.get(0).index() - 1;
    for (int i = 0; i < speeds.length; i++) {
      Step step = steps.get(i);
      int before = phaseSteps;
      for (Sighting sighting : step.sightings()) {
        phaseSteps += sighting.antenna == 0 ? sighting.phaseSteps : 0;
      }
      if (phaseSteps > before) {
        double travelM =
            mps(speeds[i]) * Step.SECONDS * Math.min(LONGEST_STEPS, step.index() - measured);
        netM += travelM;
        totalM += Math.abs(travelM);
        lateM += Step.middleS(step.index()) > endS - LATE_S ? travelM : 0;
        measured = step.index();
      }
    }
    double[] levels = levelsDbm(steps);
    return new Trend(
        netM, totalM, lateM, fadeDb(levels, 3), fadeDb(levels, 6), swingDb(levels), phaseSteps);
  }

  /** False when neither phase nor signal leaves room for a crossing. */
  boolean lively() {
    boolean travelled = totalM > LIVELY_M && (measured() || swingDb > LIVELY_DB);
    return travelled
        || Math.abs(changeDb()) > LIVELY_DB
        || swingDb > (phaseSteps < FEW_PHASE_STEPS ? LIVELY_SWING_DB : WHOLE_BEAM_DB);
  }

  /** How much weaker the signal ended than it began. */
  double changeDb() {
    return (fadeDb + endsDb) / 2;
  }

  boolean measured() {
    return phaseSteps >= LEAST_PHASE_STEPS;
  }

  /** 1 or -1 when the phase shows a long move away from the antenna or toward it; else 0. */
  int heading(int phaseSign) {
    boolean oneWay = Math.abs(netM) > Math.max(CROSSING_M, ONE_WAY_SHARE * totalM);
    return measured() && oneWay ? (netM > 0 ? phaseSign : -phaseSign) : 0;
  }

  private static int[] likeliestSpeeds(List<Step> steps) {
    byte[][] cameFrom = new byte[steps.size()][SPEEDS];
    double[] weights = new double[SPEEDS];
    double[] before = new double[SPEEDS];
    Arrays.fill(before, 1);
    int best = STILL;
    for (int i = 0; i < cameFrom.length; i++) {
      for (int speed = 0; speed < SPEEDS; speed++) {
        int from = best;
        double weight = ANY_JUMP;
        int last = Math.min(SPEEDS - 1, speed + CHANGE.length - 1);
        for (int near = Math.max(0, speed - CHANGE.length + 1); near <= last; near++) {
          double part = before[near] * CHANGE[Math.abs(near - speed)];
          if (part > weight) {
            weight = part;
            from = near;
          }
        }
        cameFrom[i][speed] = (byte) from;
        weights[speed] = speed == STILL ? STAYING_STILL * weight : weight;
      }
      for (Sighting sighting : steps.get(i).sightings()) {
        for (int speed = 0; sighting.antenna == 0 && speed < SPEEDS; speed++) {
          weights[speed] *= sighting.phaseLikelihood(mps(speed));
        }
      }
      for (int speed = 0; speed < SPEEDS; speed++) {
        best = weights[speed] > weights[best] ? speed : best;
      }
      for (int speed = 0; speed < SPEEDS; speed++) {
        before[speed] = weights[speed] / weights[best];
      }
    }
    int[] speeds = new int[cameFrom.length];
    for (int i = speeds.length - 1; i >= 0; i--) {
      speeds[i] = best;
      best = cameFrom[i][best];
    }
    return speeds;
  }

  private static double[] levelsDbm(List<Step> steps) {
    return steps.stream()
        .flatMap(step -> step.sightings().stream())
        .filter(sighting -> sighting.antenna == 0 && !Double.isNaN(sighting.rssiDbm))
        .mapToDouble(sighting -> sighting.rssiDbm)
        .toArray();
  }

  private static double fadeDb(double[] levels, int parts) {
    int part = Math.min(levels.length / 2, Math.max(2, levels.length / parts));
    double sumDb = 0;
    for (int i = 0; i < part; i++) {
      sumDb += levels[i] - levels[levels.length - 1 - i];
    }
    return part == 0 ? 0 : sumDb / part;
  }

  private static double swingDb(double[] levels) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 2; i < levels.length; i++) {
      double run = (levels[i - 2] + levels[i - 1] + levels[i]) / 3;
      least = Math.min(least, run);
      most = Math.max(most, run);
    }
    return Math.max(0, most - least);
  }

  private static double mps(int speed) {
    return (speed - STILL) * SPACING_MPS;
  }
}
