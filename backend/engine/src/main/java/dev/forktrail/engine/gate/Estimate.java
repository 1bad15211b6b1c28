package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;

/**
 * What the chain believes of a pass so far.
 *
 * @param inward the probability that the subject has gone from the doorway or before it to the
 *     inside
 * @param path the likeliest history of the likeliest outcome
 * @param logEvidence how well all histories together explain the reads
 * @param phaseSign 1 if the path takes the phase as the site model says, -1 if the other way round
 * @param signLogOdds what this pass says in favour of the site model's sign
 */
record Estimate(
    double inward,
    double outward,
    Path path,
    double logEvidence,
    int phaseSign,
    double signLogOdds) {
  /** Up to here a tag is under the antenna. A weak one is first or last heard no further out. */
  static final double MOUTH_M = 2;

  private static final double LEAST_TRAVEL_M = 1.3;

  /**
   * What is known around the reads.
   *
   * @param arrived the subject came out of silence, and was not standing in the beam
   * @param left it has fallen silent
   * @param settled the direction of its last crossing, which cannot come twice in a row
   */
  record Context(boolean arrived, boolean left, Action settled) {}

  static int originOf(double startM) {
    return startM < 0 ? 0 : startM < MOUTH_M ? 1 : 2;
  }

  /**
   * Sums up the chain's last beam.
   *
   * @param fadeLogOdds favours IN on the head-on route if positive, and OUT if negative
   */
  static Estimate of(LaneChain chain, Context context, int phaseSign, double fadeLogOdds) {
    Action fadesLike = fadeLogOdds > 0 ? Action.IN : Action.OUT;
    double fadeOdds = StrictMath.exp(Math.abs(fadeLogOdds));
    Beam beam = chain.beam();
    double[] weights = new double[Action.values().length];
    int[] best = new int[weights.length];
    double[] heaviest = new double[weights.length];
    double total = 0;
    for (int i = 0; i < beam.size; i++) {
      Route route = chain.routeOf(i);
      Action outcome =
          route.through() ? outcome(beam.startM[i], beam.positionM[i], context) : Action.UNCERTAIN;
      int slot = slot(outcome == context.settled() ? Action.UNCERTAIN : outcome);
      double weight = beam.weight[i] * (route.headOn() && outcome == fadesLike ? fadeOdds : 1);
      if (context.left()) {
        weight *= route.unheard(beam.positionM[i], Speeds.mps(beam.speed[i]));
      }
      weights[slot] += weight;
      total += weight;
      if (weight > heaviest[slot]) {
        heaviest[slot] = weight;
        best[slot] = i;
      }
    }
    int direction = weights[0] >= weights[1] ? 0 : 1;
    int shown = best[weights[0] + weights[1] >= total * Verdicts.DOUBTFUL ? direction : 2];
    return new Estimate(
        weights[0] / total,
        weights[1] / total,
        chain.pathOf(shown),
        chain.logScale() + StrictMath.log(total),
        phaseSign,
        0);
  }

  /** The belief when this estimate holds with the given probability, and else the other. */
  Estimate mixedWith(Estimate other, double share) {
    double in = share * inward + (1 - share) * other.inward;
    double out = share * outward + (1 - share) * other.outward;
    Action direction = in >= out ? Action.IN : Action.OUT;
    boolean own =
        in + out < Verdicts.DOUBTFUL
            ? share >= 0.5
            : share * chanceOf(direction) >= (1 - share) * other.chanceOf(direction);
    Estimate shown = own ? this : other;
    return new Estimate(in, out, shown.path, shown.logEvidence, shown.phaseSign, 0);
  }

  Estimate teaching(double logOdds) {
    return new Estimate(inward, outward, path, logEvidence, phaseSign, logOdds);
  }

  /** The likelier direction. */
  Action direction() {
    return inward >= outward ? Action.IN : Action.OUT;
  }

  double confidence() {
    return Math.max(inward, outward);
  }

  double chanceOf(Action direction) {
    return direction == Action.IN ? inward : outward;
  }

  /** UNCERTAIN stands for no crossing here. */
  private static Action outcome(double startM, double endM, Context context) {
    double travelM = endM - startM;
    if (travelM > LEAST_TRAVEL_M && endM > MOUTH_M) {
      return startM < (context.arrived() ? MOUTH_M : 0) ? Action.IN : Action.UNCERTAIN;
    }
    if (-travelM > LEAST_TRAVEL_M && startM > 0) {
      return endM < (context.left() ? MOUTH_M : 0) ? Action.OUT : Action.UNCERTAIN;
    }
    return Action.UNCERTAIN;
  }

  private static int slot(Action outcome) {
    return outcome == Action.IN ? 0 : outcome == Action.OUT ? 1 : 2;
  }
}
