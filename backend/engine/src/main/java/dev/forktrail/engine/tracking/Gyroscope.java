package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Adds up the turn about the vertical, which gravity gives however the phone is mounted. */
final class Gyroscope implements Snapshotted {
  private static final double GRAVITY_SMOOTHING_S = 3;
  private static final double LONGEST_GAP_S = 1;
  private static final double FASTEST_TURN_RAD_PER_S = 10;
  private static final double WEAKEST_GRAVITY = 5;
  private static final double STRONGEST_GRAVITY = 20;

  private double upX;
  private double upY;
  private double upZ;
  private double lastTurnS = Double.NEGATIVE_INFINITY;
  private double lastGravityS = Double.NEGATIVE_INFINITY;
  private double yawRad;

  void add(MotionSample sample) {
    double gravity = length(sample.ax(), sample.ay(), sample.az());
    if (gravity > WEAKEST_GRAVITY && gravity < STRONGEST_GRAVITY && sample.timeS() > lastGravityS) {
      double share = 1 - FastMath.exp((lastGravityS - sample.timeS()) / GRAVITY_SMOOTHING_S);
      upX += share * (sample.ax() - upX);
      upY += share * (sample.ay() - upY);
      upZ += share * (sample.az() - upZ);
      lastGravityS = sample.timeS();
    }
    double rateRadPerS = yawRate(sample);
    double gapS = sample.timeS() - lastTurnS;
    if (Math.abs(rateRadPerS) < FASTEST_TURN_RAD_PER_S && gapS > 0) {
      yawRad += gapS <= LONGEST_GAP_S ? rateRadPerS * gapS : 0;
      lastTurnS = sample.timeS();
    }
  }

  /** The anticlockwise turn since the last call; NaN when the gyroscope is silent. */
  double takeYawRad(double nowS) {
    double taken = yawRad;
    yawRad = 0;
    return nowS - lastTurnS <= LONGEST_GAP_S ? taken : Double.NaN;
  }

  private double yawRate(MotionSample sample) {
    double up = length(upX, upY, upZ);
    if (up == 0 || (Double.isNaN(sample.gx()) && Double.isNaN(sample.gy()))) {
      return upZ < 0 ? -sample.gz() : sample.gz();
    }
    return (sample.gx() * upX + sample.gy() * upY + sample.gz() * upZ) / up;
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (double value : new double[] {upX, upY, upZ, lastTurnS, lastGravityS, yawRad}) {
      out.writeDouble(value);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    upX = in.readDouble();
    upY = in.readDouble();
    upZ = in.readDouble();
    lastTurnS = in.readDouble();
    lastGravityS = in.readDouble();
    yawRad = in.readDouble();
  }
}
