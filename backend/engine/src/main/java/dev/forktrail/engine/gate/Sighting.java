package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.Arrays;
import java.util.List;

/** The reads of one link within one step of time, as evidence about position and speed. */
final class Sighting {
  private static final double SPACING_MPS = 0.1;
  private static final int STILL = 44;
  private static final int SPEEDS = 2 * STILL + 1;
  private static final int WIDEST_BLUR = 2 + STILL / 10;

  /** Multipath can bend the phase for a whole step, so no step alone rules out a speed. */
  private static final double LEAST_LIKELIHOOD = 0.04;

  final int link;
  final int tag;
  final int antenna;
  final double timeS;

  /** NaN when the reader gave none. */
  final double rssiDbm;

  final int phaseSteps;
  private final double[] byRadialSpeed;

  Sighting(int link, int antennas, List<TagRead> reads, List<PhaseStep> steps) {
    this.link = link;
    tag = link / antennas;
    antenna = link % antennas;
    double firstS = reads.get(0).timeS();
    double laterS = 0;
    double sumDbm = 0;
    int levels = 0;
    for (TagRead read : reads) {
      laterS += read.timeS() - firstS;
      if (hasLevel(read)) {
        sumDbm += read.rssiDbm();
        levels++;
      }
    }
    timeS = firstS + laterS / reads.size();
    rssiDbm = levels == 0 ? Double.NaN : sumDbm / levels;
    phaseSteps = steps.size();
    byRadialSpeed = steps.isEmpty() ? new double[0] : likelihoods(steps);
  }

  /** No tag answers outside these levels: such a value is a reader's way to say "unknown". */
  static boolean hasLevel(TagRead read) {
    return read.rssiDbm() > -120 && read.rssiDbm() < 0;
  }

  /** How well this radial speed explains the phases; the best one scores about 1. */
  double phaseLikelihood(double radialMps) {
    int index = (int) (radialMps * (1 / SPACING_MPS) + STILL + 0.5);
    return phaseSteps == 0 ? 1 : byRadialSpeed[Math.max(0, Math.min(SPEEDS - 1, index))];
  }

  /** Student's t with five degrees of freedom, as fading has heavy tails; 1 for no error. */
  static double levelLikelihood(double errorDb, double varianceDb2) {
    double root = 5 * varianceDb2 / (5 * varianceDb2 + errorDb * errorDb);
    return root * root * root;
  }

  private static double[] likelihoods(List<PhaseStep> steps) {
    double[] sharp = new double[SPEEDS];
    Arrays.fill(sharp, 1);
    steps.forEach(step -> step.weigh(sharp, -STILL * SPACING_MPS, SPACING_MPS));
    // The chain's speeds lie further apart, and its geometry errs more, the faster a tag moves.
    // Second differences of twice-summed values give each triangular blur in three look-ups.
    double[] sums = new double[SPEEDS + 2 * WIDEST_BLUR + 1];
    double running = 0;
    for (int i = WIDEST_BLUR; i < sums.length - 1; i++) {
      running += i - WIDEST_BLUR < SPEEDS ? sharp[i - WIDEST_BLUR] : 0;
      sums[i + 1] = sums[i] + running;
    }
    double[] blurred = sharp;
    double best = 0;
    for (int i = 0; i < SPEEDS; i++) {
      int reach = 2 + Math.abs(i - STILL) / 10;
      int at = i + WIDEST_BLUR;
      blurred[i] = (sums[at + reach] - 2 * sums[at] + sums[at - reach]) / (reach * reach);
      best = Math.max(best, blurred[i]);
    }
    for (int i = 0; i < SPEEDS; i++) {
      blurred[i] = blurred[i] / best + LEAST_LIKELIHOOD;
    }
    return blurred;
  }
}
