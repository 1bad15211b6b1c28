package dev.forktrail.client;

/** Tells a parked forklift from the motion sensors. In doubt, it is driving. */
final class Stillness {
  private static final long PARKED_AFTER_MS = 5_000;
  private static final long SILENT_MS = 2_000;
  private static final double SHAKE_MPS2 = 0.2;
  private static final double TURN_RAD_PER_S = 0.06;

  /** Shares of each new value: about 1 s and 0.2 s of memory at 50 Hz. */
  private static final double SLOW = 0.02;

  private static final double QUICK = 0.1;

  private final double[] gravity = new double[3];
  private double shakeSquared;
  private long feltMs = Long.MIN_VALUE / 2;
  private long movedMs;

  void onAcceleration(float[] xyz, long nowMs) {
    boolean anew = nowMs - feltMs > SILENT_MS;
    double squared = 0;
    for (int i = 0; i < 3; i++) {
      gravity[i] += (anew ? 1 : SLOW) * (xyz[i] - gravity[i]);
      squared += (xyz[i] - gravity[i]) * (xyz[i] - gravity[i]);
    }
    shakeSquared += QUICK * (squared - shakeSquared);
    feltMs = nowMs;
    if (anew || shakeSquared > SHAKE_MPS2 * SHAKE_MPS2) {
      movedMs = nowMs;
    }
  }

  void onRotation(float[] xyz, long nowMs) {
    if (xyz[0] * xyz[0] + xyz[1] * xyz[1] + xyz[2] * xyz[2] > TURN_RAD_PER_S * TURN_RAD_PER_S) {
      movedMs = nowMs;
    }
  }

  boolean isParked(long nowMs) {
    return nowMs - feltMs <= SILENT_MS && nowMs - movedMs >= PARKED_AFTER_MS;
  }
}
