package dev.forktrail.engine.conduct;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds strong level pushes in one run of motion samples, while the phone sits in its cradle. */
final class JoltSensor implements Snapshotted {
  private static final double LONGEST_GAP_S = 2;
  private static final double LONGEST_STEP_S = 0.25;
  private static final double SMOOTHING_S = 0.12;

  /** No phone's sensor reads this much, in m/s² or rad/s. */
  private static final double BEYOND_ANY_SENSOR = 1000;

  /** Long enough for a hand that knocked the phone to go on and tip it. */
  private static final double CALM_S = 0.7;

  /** No forklift keeps up a push for this long, so the phone sits at a new angle. */
  private static final double LONGEST_JOLT_S = 4;

  private final Cradle cradle = new Cradle();
  private double feltS = Double.NEGATIVE_INFINITY;
  private double turnedS = Double.NEGATIVE_INFINITY;
  private double turnRadPerS;
  private Vector smoothed = Vector.ZERO;
  private @Nullable Jolt jolt;

  double latestS() {
    return Math.max(feltS, turnedS);
  }

  /** Makes ready for samples from an earlier time. */
  void restart() {
    feltS = Double.NEGATIVE_INFINITY;
    turnedS = Double.NEGATIVE_INFINITY;
  }

  /** Returns the jolt that is over with this sample, if any. */
  @Nullable Jolt feel(MotionSample sample, SafetySettings settings) {
    double timeS = sample.timeS();
    var rotation = new Vector(sample.gx(), sample.gy(), sample.gz());
    if (rotation.length() < BEYOND_ANY_SENSOR && timeS > turnedS) {
      cradle.turn(rotation, Math.min(timeS - turnedS, LONGEST_STEP_S));
      turnRadPerS = rotation.dot(cradle.up());
      turnedS = timeS;
    } else if (timeS - turnedS > LONGEST_GAP_S) {
      turnRadPerS = 0;
    }
    var felt = new Vector(sample.ax(), sample.ay(), sample.az());
    return felt.length() < BEYOND_ANY_SENSOR && timeS > feltS ? push(felt, timeS, settings) : null;
  }

  private @Nullable Jolt push(Vector felt, double timeS, SafetySettings settings) {
    if (timeS - feltS > LONGEST_GAP_S || (jolt != null && timeS - jolt.startS > LONGEST_JOLT_S)) {
      cradle.unseat();
    }
    double stepS = Math.min(timeS - feltS, LONGEST_STEP_S);
    feltS = timeS;
    if (!cradle.isSeated()) {
      jolt = null;
      smoothed = Vector.ZERO;
      cradle.feel(felt, stepS, false);
      return null;
    }
    Vector level = felt.across(cradle.up());
    smoothed = smoothed.towards(level, stepS / (SMOOTHING_S + stepS));
    boolean strong = smoothed.length() >= settings.harshFromMps2();
    if (jolt == null && (strong || level.length() >= settings.impactFromMps2())) {
      jolt = new Jolt(timeS);
    }
    cradle.feel(felt, stepS, jolt != null);
    Jolt current = jolt;
    if (current == null) {
      return null;
    }
    current.shake(timeS, level, cradle.verticalMps2(felt), stepS);
    if (strong) {
      current.push(timeS, smoothed.length(), turnRadPerS, stepS);
    }
    if (timeS - current.endS < CALM_S || !cradle.isSeated()) {
      return null;
    }
    jolt = null;
    return current;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    cradle.writeTo(out);
    Drafts.writeNumbers(out, feltS, turnedS, turnRadPerS);
    smoothed.writeTo(out);
    out.writeBoolean(jolt != null);
    if (jolt != null) {
      jolt.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    cradle.readFrom(in);
    feltS = in.readDouble();
    turnedS = in.readDouble();
    turnRadPerS = in.readDouble();
    smoothed = Vector.read(in);
    jolt = in.readBoolean() ? Jolt.read(in) : null;
  }
}
