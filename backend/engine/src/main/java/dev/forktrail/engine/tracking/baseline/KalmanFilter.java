package dev.forktrail.engine.tracking.baseline;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;

/** An extended Kalman filter of x, y and their speeds, which least squares starts. */
final class KalmanFilter implements Estimator {
  private static final double ACCELERATION_NOISE_M2_PER_S3 = 0.5;
  private static final double START_SPEED_VARIANCE = 4;

  /** After a longer silence the prediction is too far off to linearise at. */
  private static final double LONGEST_GAP_S = 10;

  private final LeastSquares start = new LeastSquares();
  private final DMatrix4 state = new DMatrix4();
  private final DMatrix4x4 covariance = new DMatrix4x4();
  private double timeS = Double.NaN;

  @Override
  public void add(Sphere range) {
    start.add(range);
    if (range.timeS() - timeS <= LONGEST_GAP_S) {
      predict(range.timeS() - timeS);
      correct(range);
      timeS = range.timeS();
    } else {
      timeS = Double.NaN;
      start.estimate().ifPresent(first -> startAt(first, range.timeS()));
    }
  }

  @Override
  public Optional<Estimate> estimate() {
    double varianceM2 = (covariance.a11 + covariance.a22) / 2;
    return Double.isNaN(timeS)
        ? Optional.empty()
        : Optional.of(new Estimate(state.a1, state.a2, varianceM2, state.a3, state.a4));
  }

  private void startAt(Estimate first, double nowS) {
    timeS = nowS;
    state.setTo(first.x(), first.y(), 0, 0);
    covariance.zero();
    covariance.a11 = first.varianceM2();
    covariance.a22 = first.varianceM2();
    covariance.a33 = START_SPEED_VARIANCE;
    covariance.a44 = START_SPEED_VARIANCE;
  }

  private void predict(double stepS) {
    var motion = new DMatrix4x4();
    CommonOps_DDF4.setIdentity(motion);
    motion.a13 = stepS;
    motion.a24 = stepS;
    CommonOps_DDF4.mult(motion, new DMatrix4(state), state);
    var moved = new DMatrix4x4();
    CommonOps_DDF4.mult(motion, covariance, moved);
    CommonOps_DDF4.multTransB(moved, motion, covariance);
    double speed = ACCELERATION_NOISE_M2_PER_S3 * stepS;
    double both = speed * stepS / 2;
    double place = speed * stepS * stepS / 3;
    CommonOps_DDF4.addEquals(
        covariance,
        new DMatrix4x4(place, 0, both, 0, 0, place, 0, both, both, 0, speed, 0, 0, both, 0, speed));
  }

  private void correct(Sphere range) {
    double distanceM = range.distanceM(state.a1, state.a2);
    var slope =
        new DMatrix4((state.a1 - range.x()) / distanceM, (state.a2 - range.y()) / distanceM, 0, 0);
    var spread = new DMatrix4();
    CommonOps_DDF4.mult(covariance, slope, spread);
    double innovationM2 = CommonOps_DDF4.dot(slope, spread) + LeastSquares.RANGE_VARIANCE_M2;
    CommonOps_DDF4.multAddOuter(1, covariance, -1 / innovationM2, spread, spread, covariance);
    CommonOps_DDF4.scale((range.radiusM() - distanceM) / innovationM2, spread);
    CommonOps_DDF4.addEquals(state, spread);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    start.writeTo(out);
    out.writeDouble(timeS);
    for (int row = 0; row < 4; row++) {
      out.writeDouble(state.get(row, 0));
      for (int column = 0; column < 4; column++) {
        out.writeDouble(covariance.get(row, column));
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    start.readFrom(in);
    timeS = in.readDouble();
    for (int row = 0; row < 4; row++) {
      state.set(row, 0, in.readDouble());
      for (int column = 0; column < 4; column++) {
        covariance.set(row, column, in.readDouble());
      }
    }
  }
}
