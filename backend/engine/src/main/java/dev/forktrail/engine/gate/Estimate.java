package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import java.util.List;

/**
 * What the chain believes of a pass so far.
 *
 * @param inward the probability that the subject has gone from the doorway or before it to the
 *     inside
 * @param path the likeliest history of the likeliest outcome
 */
record Estimate(double inward, double outward, Path path) {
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

  static Estimate of(List<Hypothesis> hypotheses, List<Route> routes, Context context) {
    double[] weights = new double[Action.values().length];
    Hypothesis[] best = new Hypothesis[weights.length];
    double[] heaviest = new double[weights.length];
    double total = 0;
    for (Hypothesis state : hypotheses) {
      Action outcome =
          routes.get(state.route).through() ? outcome(state, context) : Action.UNCERTAIN;
      int slot = slot(outcome == context.settled() ? Action.UNCERTAIN : outcome);
      double weight = state.weight;
      if (context.left()) {
        weight *= routes.get(state.route).unheard(state.positionM, Speeds.mps(state.speed));
      }
      weights[slot] += weight;
      total += weight;
      if (weight > heaviest[slot]) {
        heaviest[slot] = weight;
        best[slot] = state;
      }
    }
    int direction = weights[0] >= weights[1] ? 0 : 1;
    Hypothesis shown = best[weights[0] + weights[1] >= total * Verdicts.DOUBTFUL ? direction : 2];
    return new Estimate(weights[0] / total, weights[1] / total, Path.of(shown.history));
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
  private static Action outcome(Hypothesis state, Context context) {
    double travelM = state.positionM - state.startM;
    if (travelM > LEAST_TRAVEL_M && state.positionM > MOUTH_M) {
      return state.startM < (context.arrived() ? MOUTH_M : 0) ? Action.IN : Action.UNCERTAIN;
    }
    if (-travelM > LEAST_TRAVEL_M && state.startM > 0) {
      return state.positionM < (context.left() ? MOUTH_M : 0) ? Action.OUT : Action.UNCERTAIN;
    }
    return Action.UNCERTAIN;
  }

  private static int slot(Action outcome) {
    return outcome == Action.IN ? 0 : outcome == Action.OUT ? 1 : 2;
  }
}
