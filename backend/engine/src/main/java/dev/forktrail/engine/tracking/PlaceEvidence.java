package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/**
 * A measured place along one direction, which now and then is plain wrong.
 *
 * @param valueM the measured east · x + north · y
 * @param aheadS the time from the filters' state to the measurement
 */
record PlaceEvidence(double east, double north, double valueM, double deviationM, double aheadS)
    implements Hypothesis.Evidence {
  private static final double WRONG_PER_M = 1e-3;

  @Override
  public double update(Gaussian state, Motion motion, double share) {
    double[] velocity = new double[6];
    motion.velocity(state, velocity);
    Projection row =
        new Projection()
            .add(State.X, east)
            .add(State.Y, north)
            .add(State.VX, aheadS * (east * velocity[2] + north * velocity[4]))
            .add(State.VY, aheadS * (east * velocity[3] + north * velocity[5]));
    double predictedM =
        east * (state.mean[State.X] + aheadS * velocity[0])
            + north * (state.mean[State.Y] + aheadS * velocity[1]);
    ErrorMixture errors =
        new ErrorMixture()
            .clear(WRONG_PER_M)
            .addDirect(0.9, 0, deviationM * deviationM)
            .add(0.1, 0, 9 * deviationM * deviationM + 1);
    double varianceM2 = state.project(row);
    double likelihood = errors.fit(valueM - predictedM, varianceM2);
    state.update(
        errors.slope, FastMath.clamp(errors.curvature * varianceM2, -1, 0.999) / varianceM2);
    return likelihood;
  }
}
