package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Where a forklift points. It turns with the gyroscope and is drawn toward the line of travel. No
 * sensor tells front from back, so a long way in reverse is taken to have been forward.
 */
final class Heading implements Snapshotted {
  private static final double LEAST_TRAVEL_MPS = 0.4;
  private static final double SETTLING_M = 0.7;
  private static final double SETTLING_WITH_GYRO_M = 3;
  private static final double LONGEST_REVERSE_M = 6;

  private double headingRad = Double.NaN;
  private double reversedM;

  void advance(double stepS, double yawRad, Estimate mean) {
    boolean gyro = !Double.isNaN(yawRad);
    headingRad = wrapped(headingRad + (gyro ? yawRad : 0));
    double speedMps = FastMath.length(mean.vx(), mean.vy());
    if (speedMps < LEAST_TRAVEL_MPS) {
      return;
    }
    double courseRad = StrictMath.atan2(mean.vy(), mean.vx());
    double travelM = speedMps * stepS;
    reversedM = Math.max(0, reversedM + (speedMps(mean) < 0 ? travelM : -travelM));
    if (Double.isNaN(headingRad) || reversedM > LONGEST_REVERSE_M) {
      headingRad = courseRad;
      reversedM = 0;
    }
    double offLineRad = StrictMath.IEEEremainder(courseRad - headingRad, Math.PI);
    double share = 1 - FastMath.exp(-travelM / (gyro ? SETTLING_WITH_GYRO_M : SETTLING_M));
    headingRad = wrapped(headingRad + share * offLineRad);
  }

  /** NaN until the forklift has moved. */
  double radians() {
    return headingRad;
  }

  /** Negative in reverse. */
  double speedMps(Estimate mean) {
    return Double.isNaN(headingRad)
        ? FastMath.length(mean.vx(), mean.vy())
        : mean.vx() * FastMath.cos(headingRad) + mean.vy() * FastMath.sin(headingRad);
  }

  void forget() {
    headingRad = Double.NaN;
  }

  private static double wrapped(double angleRad) {
    return StrictMath.IEEEremainder(angleRad, 2 * Math.PI);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(headingRad);
    out.writeDouble(reversedM);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    headingRad = in.readDouble();
    reversedM = in.readDouble();
  }
}
