package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.State.VX;
import static dev.forktrail.engine.tracking.State.VY;
import static dev.forktrail.engine.tracking.State.X;
import static dev.forktrail.engine.tracking.State.Y;

import dev.forktrail.engine.math.FastMath;

/** Motion in any direction, which needs no sensors: parked, creeping, driving or racing. */
final class FreeMotion implements Motion {
  static final FreeMotion INSTANCE = new FreeMotion();

  private static final int PARKED = 0;
  private static final double PARKED_DECAY_S = 0.42;
  private static final double PARKED_DRIFT_M_PER_ROOT_S = 0.066;
  private static final double QUIET_ODDS_PER_S = 1.9;

  // How fast the velocity wanders, in m/s per root second, and how long it lasts.
  private static final double CREEPING_AGILITY = 0.082;
  private static final double CREEPING_DECAY_S = 7.1;
  private static final double DRIVING_AGILITY = 0.68;
  private static final double DRIVING_DECAY_S = 3.2;
  private static final double RACING_AGILITY = 1.4;
  private static final double RACING_DECAY_S = 4.4;
  private static final double FREE_CHANGES_PER_S = 0.019;

  private FreeMotion() {}

  @Override
  public int stateSize() {
    return State.FREE_SIZE;
  }

  @Override
  public int manners() {
    return 4;
  }

  @Override
  public double changesPerS() {
    return FREE_CHANGES_PER_S;
  }

  @Override
  public double predict(Gaussian state, int manner, Travel travel, Projection scratch) {
    switch (manner) {
      case PARKED -> wander(state, travel.stepS(), 0, PARKED_DECAY_S);
      case 1 -> wander(state, travel.stepS(), CREEPING_AGILITY, CREEPING_DECAY_S);
      case 2 -> wander(state, travel.stepS(), DRIVING_AGILITY, DRIVING_DECAY_S);
      default -> wander(state, travel.stepS(), RACING_AGILITY, RACING_DECAY_S);
    }
    return travel.quiet() && manner != PARKED
        ? FastMath.exp(-QUIET_ODDS_PER_S * travel.stepS())
        : 1;
  }

  private static void wander(Gaussian state, double stepS, double agility, double decayS) {
    double kept = FastMath.exp(-stepS / decayS);
    double reachS = decayS * (1 - kept);
    double variance = agility * agility * stepS;
    double driftM2 = PARKED_DRIFT_M_PER_ROOT_S * PARKED_DRIFT_M_PER_ROOT_S * stepS;
    for (int place = X; place <= Y; place++) {
      int velocity = place + VX;
      state.mean[place] += reachS * state.mean[velocity];
      state.mean[velocity] *= kept;
      state.transformErrors(place, velocity, 1, reachS, 0, kept);
      state.addCovariance(place, place, variance * stepS * stepS / 3 + driftM2);
      state.addCovariance(place, velocity, variance * stepS / 2);
      state.addCovariance(velocity, velocity, variance + 1e-8);
    }
  }

  @Override
  public void velocity(Gaussian state, double[] into) {
    into[0] = state.mean[VX];
    into[1] = state.mean[VY];
    into[2] = 1;
    into[3] = 0;
    into[4] = 0;
    into[5] = 1;
  }
}
