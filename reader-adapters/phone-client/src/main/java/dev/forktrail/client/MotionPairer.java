package dev.forktrail.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * Joins the two sensors, which report apart and at rates of their own, into samples at 25 Hz. Each
 * holds their means since the last, so that a turn adds up to the same angle.
 */
final class MotionPairer {
  private static final long PERIOD_NS = 40_000_000;
  private static final long JITTER_NS = 5_000_000;
  private static final long SILENT_NS = 200_000_000;

  /** Beyond these, the sensors count from another start than the boot clock. */
  private static final long MOST_AHEAD_NS = 500_000_000;

  private static final long MOST_BEHIND_NS = 30_000_000_000L;

  private final Mean acceleration = new Mean();
  private final Mean rotation = new Mean();
  private long offsetNs;
  private long dueNs;
  private long firstNs = Long.MAX_VALUE;

  /** A sample on the wire's terms, if this value completes one. */
  @Nullable JsonObject add(boolean isAcceleration, long sensorNs, float[] xyz, long nowNs) {
    long timeNs = sensorNs + offsetNs;
    if (timeNs < 0 || timeNs > nowNs + MOST_AHEAD_NS || timeNs < nowNs - MOST_BEHIND_NS) {
      offsetNs = nowNs - sensorNs;
      timeNs = nowNs;
    }
    (isAcceleration ? acceleration : rotation).add(timeNs, xyz);
    firstNs = Math.min(firstNs, timeNs);
    // The gyroscope takes over only once the accelerometer has had time to speak.
    boolean setsThePace =
        isAcceleration || (timeNs - firstNs >= SILENT_NS && !acceleration.isAlive(timeNs));
    if (!setsThePace || timeNs < dueNs - JITTER_NS) {
      return null;
    }
    dueNs = (timeNs - dueNs < PERIOD_NS ? dueNs : timeNs) + PERIOD_NS;
    JsonObject sample = new JsonObject();
    sample.addProperty("elapsedNs", timeNs);
    acceleration.moveTo(sample, "acceleration", timeNs);
    rotation.moveTo(sample, "rotation", timeNs);
    return sample;
  }

  private static final class Mean {
    private final double[] mean = new double[3];
    private int count;
    private long lastNs = Long.MIN_VALUE / 2;

    void add(long timeNs, float[] xyz) {
      count = isAlive(timeNs) ? count + 1 : 1;
      lastNs = timeNs;
      for (int i = 0; i < 3; i++) {
        mean[i] = count == 1 ? xyz[i] : mean[i] + (xyz[i] - mean[i]) / count;
      }
    }

    boolean isAlive(long timeNs) {
      return timeNs - lastNs < SILENT_NS;
    }

    /** A sensor with nothing new repeats its last mean, until it counts as silent. */
    void moveTo(JsonObject sample, String name, long timeNs) {
      if (isAlive(timeNs)) {
        JsonArray axes = new JsonArray();
        for (double axis : mean) {
          axes.add(Float.valueOf((float) axis));
        }
        sample.add(name, axes);
      }
      count = 0;
    }
  }
}
