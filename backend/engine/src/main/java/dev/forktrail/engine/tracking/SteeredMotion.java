package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.State.ACCELERATION_BIAS;
import static dev.forktrail.engine.tracking.State.GYRO_BIAS;
import static dev.forktrail.engine.tracking.State.HEADING;
import static dev.forktrail.engine.tracking.State.MOUNT_U;
import static dev.forktrail.engine.tracking.State.MOUNT_V;
import static dev.forktrail.engine.tracking.State.SPEED;
import static dev.forktrail.engine.tracking.State.X;
import static dev.forktrail.engine.tracking.State.Y;

import dev.forktrail.engine.math.FastMath;

/**
 * A vehicle that turns as the gyroscope says and does not slip sideways. Its signed speed follows
 * the accelerometer, once the ranges have shown which way the phone is mounted.
 */
final class SteeredMotion implements Motion {
  static final SteeredMotion INSTANCE = new SteeredMotion();

  // What the sensors leave unexplained of the speed, in m/s per root second.
  private static final double CRUISING_AGILITY = 0.0086;
  private static final double SMOOTH_AGILITY = 0.047;
  private static final double ROUGH_AGILITY = 0.59;
  private static final int CRUISING = 0;
  private static final int ROUGH = 2;
  private static final double STEERED_CHANGES_PER_S = 0.18;
  private static final double ROUGH_ODDS_PER_S = 1.9;
  private static final double CRUISING_NOISE = 1;
  private static final double USUAL_PUSH_MPS2 = 1.3;

  private static final double KNOWN_MOUNT = 2.7;
  private static final double MOUNT_LENGTH_SD = 0.51;
  private static final double LEANING_RAD_PER_S = 0.32;
  private static final double LEAN_SD_MPS2 = 0.21;

  private static final double YAW_NOISE_RAD_PER_ROOT_S = 0.0038;
  private static final double YAW_SCALE_NOISE = 0.034;

  /** A phone away from the front axle swings sideways in a turn. */
  private static final double SWING_M_PER_RAD = 0.18;

  private static final double SLIP_M_PER_ROOT_S = 0.036;
  private static final double GYRO_BIAS_SD = 0.01;
  private static final double GYRO_DRIFT_PER_ROOT_S = 2e-4;
  private static final double ACCELERATION_BIAS_SD = 0.19;
  private static final double ACCELERATION_DRIFT_PER_ROOT_S = 0.0058;
  private static final double MOUNT_SD = 0.5;
  private static final double MOUNT_DRIFT_PER_ROOT_S = 0.0035;

  /** A smooth cruise is quiet too, so a stop counts only if the speed could be zero. */
  private static final double STOPPING_MPS = 0.7;

  private static final double STOPPED_MPS = 0.02;
  private static final double STOPPED_RAD_PER_S = 0.005;

  private SteeredMotion() {}

  /** Turns a free state, copied into a steered one's first part, into that steered one. */
  static void steer(Gaussian state) {
    double vx = state.mean[State.VX];
    double vy = state.mean[State.VY];
    double speed = FastMath.length(vx, vy);
    state.transformErrors(
        SPEED, HEADING, vx / speed, vy / speed, -vy / (speed * speed), vx / (speed * speed));
    state.mean[SPEED] = speed;
    state.mean[HEADING] = StrictMath.atan2(vy, vx);
    state.reset(GYRO_BIAS, 0, square(GYRO_BIAS_SD));
    state.reset(ACCELERATION_BIAS, 0, square(ACCELERATION_BIAS_SD));
    state.reset(MOUNT_U, 0, square(MOUNT_SD));
    state.reset(MOUNT_V, 0, square(MOUNT_SD));
  }

  @Override
  public int stateSize() {
    return State.STEERED_SIZE;
  }

  @Override
  public int manners() {
    return 3;
  }

  @Override
  public double changesPerS() {
    return STEERED_CHANGES_PER_S;
  }

  @Override
  public double predict(Gaussian state, int manner, Travel travel, Projection scratch) {
    double stepS = travel.stepS();
    double speed = state.mean[SPEED];
    double fit = 1;
    if (travel.quiet()
        && speed * speed < square(STOPPING_MPS) + 9 * state.covariance(SPEED, SPEED)) {
      state.addCovariance(SPEED, SPEED, square(speed));
      measure(state, SPEED, 0, STOPPED_MPS, scratch);
      measure(state, GYRO_BIAS, travel.yawRad() / stepS, STOPPED_RAD_PER_S, scratch);
    } else {
      roll(state, stepS / 2);
      turn(state, travel);
      fit = manner == CRUISING ? cruise(state, travel, scratch) : push(state, travel, manner);
      lean(state, travel, scratch);
      roll(state, stepS / 2);
      double slipM2 = square(SLIP_M_PER_ROOT_S) * stepS + square(SWING_M_PER_RAD * travel.yawRad());
      state.addCovariance(X, X, slipM2);
      state.addCovariance(Y, Y, slipM2);
    }
    state.addCovariance(GYRO_BIAS, GYRO_BIAS, square(GYRO_DRIFT_PER_ROOT_S) * stepS);
    state.addCovariance(
        ACCELERATION_BIAS,
        ACCELERATION_BIAS,
        square(ACCELERATION_DRIFT_PER_ROOT_S) * stepS + travel.tiltVarianceM2PerS4());
    for (int axis = MOUNT_U; axis <= MOUNT_V; axis++) {
      state.addCovariance(axis, axis, square(MOUNT_DRIFT_PER_ROOT_S) * stepS);
    }
    return fit;
  }

  private static void roll(Gaussian state, double stepS) {
    double cos = FastMath.cos(state.mean[HEADING]);
    double sin = FastMath.sin(state.mean[HEADING]);
    double wayM = state.mean[SPEED] * stepS;
    state.mean[X] += wayM * cos;
    state.mean[Y] += wayM * sin;
    state.addError(X, SPEED, stepS * cos);
    state.addError(Y, SPEED, stepS * sin);
    state.addError(X, HEADING, -wayM * sin);
    state.addError(Y, HEADING, wayM * cos);
  }

  private static void turn(Gaussian state, Travel travel) {
    double stepS = travel.stepS();
    double[] mean = state.mean;
    mean[HEADING] += travel.yawRad() - mean[GYRO_BIAS] * stepS;
    state.addError(HEADING, GYRO_BIAS, -stepS);
    state.addCovariance(
        HEADING,
        HEADING,
        square(YAW_NOISE_RAD_PER_ROOT_S) * stepS + square(YAW_SCALE_NOISE * travel.yawRad()));
  }

  /** A steady speed does not take on the accelerometer's shaking, but needs it to feel no push. */
  private static double cruise(Gaussian state, Travel travel, Projection scratch) {
    state.addCovariance(SPEED, SPEED, square(CRUISING_AGILITY) * travel.stepS());
    double noise = travel.pushVarianceM2PerS2();
    if (noise == 0) {
      return 1;
    }
    double doubt =
        state.project(
            scratch
                .clear()
                .add(MOUNT_U, travel.pushUMps())
                .add(MOUNT_V, travel.pushVMps())
                .add(ACCELERATION_BIAS, -travel.stepS()));
    double steady = CRUISING_NOISE * noise;
    double pushed = steady + square(USUAL_PUSH_MPS2 * travel.stepS());
    double squared = square(forwardPushMps(state, travel)) + doubt;
    return Math.sqrt(pushed / steady)
        * FastMath.exp(Math.max(-12, squared / 2 * (1 / pushed - 1 / steady)));
  }

  private static double push(Gaussian state, Travel travel, int manner) {
    boolean felt = travel.pushVarianceM2PerS2() > 0;
    if (felt) {
      state.mean[SPEED] += forwardPushMps(state, travel);
      state.addError(SPEED, MOUNT_U, travel.pushUMps());
      state.addError(SPEED, MOUNT_V, travel.pushVMps());
      state.addError(SPEED, ACCELERATION_BIAS, -travel.stepS());
    }
    double agility = manner == ROUGH ? ROUGH_AGILITY : SMOOTH_AGILITY;
    state.addCovariance(
        SPEED, SPEED, square(agility) * travel.stepS() + travel.pushVarianceM2PerS2());
    return manner == ROUGH && felt ? FastMath.exp(-ROUGH_ODDS_PER_S * travel.stepS()) : 1;
  }

  private static double forwardPushMps(Gaussian state, Travel travel) {
    double[] mean = state.mean;
    return mean[MOUNT_U] * travel.pushUMps()
        + mean[MOUNT_V] * travel.pushVMps()
        - mean[ACCELERATION_BIAS] * travel.stepS();
  }

  /** Once the mounting is roughly known, the sideways push of a turn is speed times yaw. */
  private static void lean(Gaussian state, Travel travel, Projection scratch) {
    double u = state.mean[MOUNT_U];
    double v = state.mean[MOUNT_V];
    double length = FastMath.length(u, v);
    double doubt = state.covariance(MOUNT_U, MOUNT_U) + state.covariance(MOUNT_V, MOUNT_V);
    if (square(length) < KNOWN_MOUNT * doubt
        || length < 0.3
        || Math.abs(travel.yawRad()) < LEANING_RAD_PER_S * travel.stepS()) {
      return;
    }
    double variance =
        state.project(scratch.clear().add(MOUNT_U, u / length).add(MOUNT_V, v / length))
            + square(MOUNT_LENGTH_SD);
    state.update((1 - length) / variance, 1 / variance);
    double sidewaysMps = (u * travel.pushVMps() - v * travel.pushUMps()) / length;
    double noise = travel.pushVarianceM2PerS2() + square(LEAN_SD_MPS2 * travel.stepS());
    measure(
        state,
        SPEED,
        sidewaysMps / travel.yawRad(),
        Math.sqrt(noise) / Math.abs(travel.yawRad()),
        scratch);
  }

  private static void measure(
      Gaussian state, int which, double value, double deviation, Projection scratch) {
    double variance = state.project(scratch.clear().add(which, 1)) + square(deviation);
    state.update((value - state.mean[which]) / variance, 1 / variance);
  }

  @Override
  public void velocity(Gaussian state, double[] into) {
    double cos = FastMath.cos(state.mean[HEADING]);
    double sin = FastMath.sin(state.mean[HEADING]);
    into[0] = state.mean[SPEED] * cos;
    into[1] = state.mean[SPEED] * sin;
    into[2] = cos;
    into[3] = -into[1];
    into[4] = sin;
    into[5] = into[0];
  }

  private static double square(double value) {
    return value * value;
  }
}
