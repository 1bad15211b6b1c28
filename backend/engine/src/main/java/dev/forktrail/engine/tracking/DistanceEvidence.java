package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;

/** A measured distance to a point, as evidence for one filter after another. It is reused. */
final class DistanceEvidence implements Hypothesis.Evidence {
  private static final double UPDATE_STRENGTH = 0.95;

  /** An ambiguous range widens a Gaussian, but by no more than this share. */
  private static final double MOST_WIDENING = 0.68;

  final ErrorMixture errors = new ErrorMixture();
  private final Projection row = new Projection();
  private final double[] velocity = new double[6];

  private double anchorX;
  private double anchorY;
  private double riseM;
  private double rangeM;
  private double aheadS;
  private int linkState;
  private double lastingM;
  private double blockedWeight;

  // Averages over the filters weighed since aimAt.
  double errorM;
  double priorVarianceM2;
  double directShare;

  /** {@code ahead} is the time in seconds from the filters' state to the measurement. */
  DistanceEvidence aimAt(double x, double y, double rise, double range, double ahead) {
    anchorX = x;
    anchorY = y;
    riseM = rise;
    rangeM = range;
    aheadS = ahead;
    linkState = -1;
    blockedWeight = 1;
    errorM = 0;
    priorVarianceM2 = 0;
    directShare = 0;
    return this;
  }

  /** Makes it the phone's own range, with the phone's bias and the link's lasting error in it. */
  DistanceEvidence overLink(int link, double lastingDeviationM, double weightIfBlocked) {
    linkState = State.FIRST_LINK + link;
    lastingM = lastingDeviationM;
    blockedWeight = weightIfBlocked;
    return this;
  }

  @Override
  public double update(Gaussian state, Motion motion, double share) {
    double[] mean = state.mean;
    motion.velocity(state, velocity);
    double dx = mean[State.X] + aheadS * velocity[0] - anchorX;
    double dy = mean[State.Y] + aheadS * velocity[1] - anchorY;
    double distanceM = Math.sqrt(dx * dx + dy * dy + riseM * riseM + 1e-6);
    double east = dx / distanceM;
    double north = dy / distanceM;
    row.clear()
        .add(State.X, east)
        .add(State.Y, north)
        .add(State.VX, aheadS * (east * velocity[2] + north * velocity[4]))
        .add(State.VY, aheadS * (east * velocity[3] + north * velocity[5]));
    double innovationM = rangeM - distanceM;
    if (linkState >= 0) {
      innovationM -=
          mean[State.OFFSET] + mean[State.SCALE] * distanceM + lastingM * mean[linkState];
      row.add(State.OFFSET, 1).add(State.SCALE, distanceM).add(linkState, lastingM);
    }
    double varianceM2 = state.project(row);
    // Near the anchor the circle bends within the cloud, which a straight line misses.
    double acrossM2 =
        north * north * state.covariance(State.X, State.X)
            - 2 * east * north * state.covariance(State.X, State.Y)
            + east * east * state.covariance(State.Y, State.Y);
    double bendM = acrossM2 / (2 * distanceM + Math.sqrt(Math.abs(acrossM2)));
    double likelihood = errors.fit(innovationM - bendM, varianceM2 + 2 * bendM * bendM);
    double weight =
        UPDATE_STRENGTH * (errors.directShare + (1 - errors.directShare) * blockedWeight);
    state.update(
        weight * errors.slope,
        FastMath.clamp(weight * errors.curvature * varianceM2, -MOST_WIDENING, 0.999) / varianceM2);
    errorM += share * innovationM;
    priorVarianceM2 += share * varianceM2;
    directShare += share * errors.directShare;
    return likelihood;
  }
}
