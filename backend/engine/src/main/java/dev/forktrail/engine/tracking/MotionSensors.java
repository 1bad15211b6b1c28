package dev.forktrail.engine.tracking;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Adds up turn and push in the level plane, which gravity gives however the phone is mounted. */
final class MotionSensors implements Snapshotted {
  private static final double LONGEST_GAP_S = 1;
  private static final double FASTEST_TURN_RAD_PER_S = 10;
  private static final double WEAKEST_GRAVITY = 2;
  private static final double STRONGEST_GRAVITY = 30;

  /** Under way, a short mean would take speeding up for a tilt. */
  private static final double GRAVITY_MEMORY_S = 100;

  private static final double RESTING_GRAVITY_MEMORY_S = 1.5;
  private static final double LEAKING_MPS = 2;
  private static final double RECENT_S = 0.3;

  /** No forklift keeps up this acceleration, so the phone was moved in its cradle. */
  private static final double REMOUNTED_MPS2 = 4.5;

  private static final double QUIET_SHAKE_MPS2 = 0.1;
  private static final double QUIET_RAD_PER_S = 0.025;

  private static final int TURN_S = 0;
  private static final int PUSH_S = 1;
  private static final int GRAVITY_AGE_S = 2;
  private static final int SHAKE_SQUARED = 3;
  private static final int TURN_SQUARED = 4;
  private static final int YAW = 5;
  private static final int PUSH_U = 6;
  private static final int PUSH_V = 7;
  private static final int PUSH_VARIANCE = 8;

  private final double[] sums = new double[PUSH_VARIANCE + 1];
  private final double[] gravity = new double[3];
  private final double[] recent = new double[3];
  private final double[] last = new double[3];

  /** The first level axis; the second is up × this. */
  private final double[] axis = {1, 0, 0};

  MotionSensors() {
    sums[TURN_S] = Double.NEGATIVE_INFINITY;
    sums[PUSH_S] = Double.NEGATIVE_INFINITY;
  }

  void add(MotionSample sample) {
    double strength = length(sample.ax(), sample.ay(), sample.az());
    if (strength > WEAKEST_GRAVITY
        && strength < STRONGEST_GRAVITY
        && sample.timeS() > sums[PUSH_S]) {
      feel(new double[] {sample.ax(), sample.ay(), sample.az()}, sample.timeS() - sums[PUSH_S]);
      sums[PUSH_S] = sample.timeS();
    }
    double rate = yawRate(sample);
    double gapS = sample.timeS() - sums[TURN_S];
    if (Math.abs(rate) < FASTEST_TURN_RAD_PER_S && gapS > 0) {
      sums[YAW] += gapS <= LONGEST_GAP_S ? rate * gapS : 0;
      sums[TURN_SQUARED] += Math.min(1, gapS / RECENT_S) * (rate * rate - sums[TURN_SQUARED]);
      sums[TURN_S] = sample.timeS();
    }
  }

  /** What was felt since the last call. */
  Travel take(double nowS, double stepS) {
    boolean gyro = nowS - sums[TURN_S] <= LONGEST_GAP_S && stepS <= 1.5 * LONGEST_GAP_S;
    boolean quiet = gyro && nowS - sums[PUSH_S] <= LONGEST_GAP_S && isQuiet();
    // Until a stop or a long drive has shown gravity, changes of speed leak into its mean.
    double ageS = Math.max(1, sums[GRAVITY_AGE_S]);
    double tilt = LEAKING_MPS * LEAKING_MPS * stepS / (ageS * ageS * ageS);
    var travel =
        new Travel(
            stepS,
            gyro ? sums[YAW] : Double.NaN,
            sums[PUSH_U],
            sums[PUSH_V],
            sums[PUSH_VARIANCE],
            tilt,
            quiet);
    Arrays.fill(sums, YAW, PUSH_VARIANCE + 1, 0);
    return travel;
  }

  private boolean isQuiet() {
    return sums[SHAKE_SQUARED] < QUIET_SHAKE_MPS2 * QUIET_SHAKE_MPS2
        && sums[TURN_SQUARED] < QUIET_RAD_PER_S * QUIET_RAD_PER_S;
  }

  private void feel(double[] felt, double gapS) {
    double share = Math.min(1, gapS / RECENT_S);
    // Successive samples differ by twice the variance on each of three axes.
    double shakeSquared = Math.min(distanceSquared(felt, last) / 6, 4);
    sums[SHAKE_SQUARED] += share * (shakeSquared - sums[SHAKE_SQUARED]);
    approach(last, felt, 1);
    approach(recent, felt, share);
    if (distanceSquared(recent, gravity) > REMOUNTED_MPS2 * REMOUNTED_MPS2) {
      sums[GRAVITY_AGE_S] = 0;
    }
    double spanS = Math.min(gapS, LONGEST_GAP_S);
    sums[GRAVITY_AGE_S] += spanS;
    approach(
        gravity,
        felt,
        spanS
            / Math.min(
                sums[GRAVITY_AGE_S], isQuiet() ? RESTING_GRAVITY_MEMORY_S : GRAVITY_MEMORY_S));
    if (isQuiet()) {
      sums[GRAVITY_AGE_S] = Math.max(sums[GRAVITY_AGE_S], GRAVITY_MEMORY_S);
    }
    if (gapS <= LONGEST_GAP_S) {
      push(felt, gapS);
    }
  }

  private void push(double[] felt, double gapS) {
    double strength = length(gravity[0], gravity[1], gravity[2]);
    if (strength < WEAKEST_GRAVITY) {
      return;
    }
    double along = dot(axis, gravity) / (strength * strength);
    if (Math.abs(along) * strength > 0.99) {
      // The old axis now points up, and any level one will do.
      approach(axis, new double[] {axis[1] - axis[2], axis[2] - axis[0], axis[0] + 2 * axis[1]}, 1);
      along = dot(axis, gravity) / (strength * strength);
    }
    for (int i = 0; i < 3; i++) {
      axis[i] -= along * gravity[i];
    }
    double axisLength = Math.max(1e-9, length(axis[0], axis[1], axis[2]));
    for (int i = 0; i < 3; i++) {
      axis[i] /= axisLength;
    }
    for (int i = 0; i < 3; i++) {
      double across =
          (gravity[(i + 1) % 3] * axis[(i + 2) % 3] - gravity[(i + 2) % 3] * axis[(i + 1) % 3])
              / strength;
      sums[PUSH_U] += felt[i] * axis[i] * gapS;
      sums[PUSH_V] += felt[i] * across * gapS;
    }
    sums[PUSH_VARIANCE] += (sums[SHAKE_SQUARED] + 1e-6) * gapS * gapS;
  }

  private double yawRate(MotionSample sample) {
    double strength = length(gravity[0], gravity[1], gravity[2]);
    if (strength == 0 || (Double.isNaN(sample.gx()) && Double.isNaN(sample.gy()))) {
      return gravity[2] < 0 ? -sample.gz() : sample.gz();
    }
    return (sample.gx() * gravity[0] + sample.gy() * gravity[1] + sample.gz() * gravity[2])
        / strength;
  }

  private static void approach(double[] vector, double[] target, double share) {
    for (int i = 0; i < 3; i++) {
      vector[i] += share * (target[i] - vector[i]);
    }
  }

  private static double distanceSquared(double[] a, double[] b) {
    return dot(a, a) - 2 * dot(a, b) + dot(b, b);
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (double[] part : List.of(sums, gravity, recent, last, axis)) {
      Doubles.write(out, part);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (double[] part : List.of(sums, gravity, recent, last, axis)) {
      Doubles.read(in, part);
    }
  }
}
