package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** How one phone errs. It outlives the phone's tracks, and each new account starts from it. */
final class PhoneBias implements Snapshotted {
  private static final double PHONE_OFFSET_M = 0.47;
  private static final double PHONE_OFFSET_SD_M = 1.1;
  private static final double PHONE_SCALE_SD = 0.044;

  /** What a track had learned may be why it was lost, so a new one doubts it by this much. */
  private static final double RENEWED_OFFSET_SD_M = 0.3;

  private static final double OFFSET_DRIFT_M_PER_ROOT_S = 0.0074;
  private static final double SUSPICIOUS_BLOCKING = 0.8;
  private static final double DOUBTED_DRIFT_M_PER_ROOT_S = 0.2;
  private static final double NOISE_RATE = 0.009;
  private static final double USUAL_SQUARED_ERROR = 1;
  private static final double LEAST_NOISE = 0.3;
  private static final double MOST_NOISE = 5;
  private static final double BLOCKING_RATE = 0.029;
  private static final double MOST_BLOCKING_LOG_ODDS = 2.9;
  private static final double USUAL_LEVEL_AT_1_M_DBM = -42;
  private static final double DETOUR_RATE = 0.018;
  private static final double LEVEL_RATE = 0.002;

  private static final int OFFSET = 0;
  private static final int SCALE = 1;
  private static final int OFFSET_VARIANCE = 2;
  private static final int SCALE_VARIANCE = 3;
  private static final int NOISE = 4;
  private static final int BLOCKING = 5;
  private static final int LEVEL = 6;
  private static final int DETOURS = 7;
  private static final int MOUNT_U = 8;
  private static final int MOUNT_V = 9;
  private static final double SURE_MOUNT_VARIANCE = 0.02;

  private final double[] learned = {
    PHONE_OFFSET_M,
    0,
    PHONE_OFFSET_SD_M * PHONE_OFFSET_SD_M,
    PHONE_SCALE_SD * PHONE_SCALE_SD,
    1,
    0,
    USUAL_LEVEL_AT_1_M_DBM,
    1,
    0,
    0
  };

  double biasM(double distanceM) {
    return learned[OFFSET] + learned[SCALE] * distanceM;
  }

  double biasVarianceM2(double distanceM) {
    return learned[OFFSET_VARIANCE] + learned[SCALE_VARIANCE] * distanceM * distanceM;
  }

  /** Its variance on a direct path, as a multiple of the usual one. */
  double noise() {
    return learned[NOISE];
  }

  /** How much likelier than usual its paths are blocked. */
  double blockingLogOdds() {
    return learned[BLOCKING];
  }

  /** When nearly every path seems blocked, it is likelier that the offset is wrong. */
  double offsetDriftM2PerS() {
    double driftM =
        learned[BLOCKING] > SUSPICIOUS_BLOCKING
            ? DOUBTED_DRIFT_M_PER_ROOT_S
            : OFFSET_DRIFT_M_PER_ROOT_S;
    return driftM * driftM;
  }

  /** How much longer than usual its detours are. */
  double detourScale() {
    return learned[DETOURS];
  }

  /** How much weaker a signal is than free space makes it for this phone; NaN without RSSI. */
  double shortfallDb(double rssiDbm, double distanceM) {
    return rssiDbm < 0 && rssiDbm > -120
        ? learned[LEVEL] - 8.686 * FastMath.log(Math.max(1, distanceM)) - rssiDbm
        : Double.NaN;
  }

  void putInto(Gaussian state) {
    state.reset(
        State.OFFSET,
        learned[OFFSET],
        learned[OFFSET_VARIANCE] + RENEWED_OFFSET_SD_M * RENEWED_OFFSET_SD_M);
    state.reset(State.SCALE, learned[SCALE], learned[SCALE_VARIANCE]);
  }

  void copyFrom(PhoneBias other) {
    System.arraycopy(other.learned, 0, learned, 0, learned.length);
  }

  /** Which way along the mounting is forward depends on the course that an account starts on. */
  void putMountInto(Gaussian steered) {
    if (learned[MOUNT_U] != 0) {
      steered.reset(State.MOUNT_U, 0, learned[MOUNT_U] * learned[MOUNT_U] + SURE_MOUNT_VARIANCE);
      steered.reset(State.MOUNT_V, 0, learned[MOUNT_V] * learned[MOUNT_V] + SURE_MOUNT_VARIANCE);
      steered.addCovariance(State.MOUNT_U, State.MOUNT_V, learned[MOUNT_U] * learned[MOUNT_V]);
    }
  }

  void takeFrom(Hypothesis best) {
    Gaussian state = best.filters[1];
    if (best.motion instanceof SteeredMotion
        && state.covariance(State.MOUNT_U, State.MOUNT_U)
                + state.covariance(State.MOUNT_V, State.MOUNT_V)
            < SURE_MOUNT_VARIANCE) {
      learned[MOUNT_U] = state.mean[State.MOUNT_U];
      learned[MOUNT_V] = state.mean[State.MOUNT_V];
    }
    learned[OFFSET] = best.mean(State.OFFSET);
    learned[SCALE] = best.mean(State.SCALE);
    learned[OFFSET_VARIANCE] = state.covariance(State.OFFSET, State.OFFSET);
    learned[SCALE_VARIANCE] = state.covariance(State.SCALE, State.SCALE);
  }

  /** {@code weight} is how much of a new range this one was. */
  void learn(RangeFit fit, double shortfallDb, double weight) {
    double surprise = Math.min(fit.squaredError(), 9) - USUAL_SQUARED_ERROR;
    learned[NOISE] =
        FastMath.clamp(
            learned[NOISE] * (1 + NOISE_RATE * weight * fit.directShare() * surprise),
            LEAST_NOISE,
            MOST_NOISE);
    learned[BLOCKING] =
        FastMath.clamp(
            learned[BLOCKING] + BLOCKING_RATE * weight * fit.blockingSurprise(),
            -MOST_BLOCKING_LOG_ODDS,
            MOST_BLOCKING_LOG_ODDS);
    learned[DETOURS] =
        FastMath.clamp(
            learned[DETOURS] * (1 + DETOUR_RATE * weight * fit.detourSurprise()), 0.1, 4);
    if (Double.isFinite(shortfallDb)) {
      learned[LEVEL] -= LEVEL_RATE * weight * shortfallDb;
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Doubles.write(out, learned);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    Doubles.read(in, learned);
  }
}
