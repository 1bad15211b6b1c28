package dev.forktrail.engine.tracking;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix2x2;
import org.ejml.dense.fixed.CommonOps_DDF2;

/**
 * The covariance of a Kalman filter for bias = offset + scale × distance. The caller keeps the
 * mean.
 */
final class BiasCovariance implements Snapshotted {
  /** The share of the prior that returns with each full measurement, so learning never stops. */
  private static final double FORGETTING = 1e-5;

  /** How far each state moves for a metre of error. */
  record Gain(double offset, double scalePerM, double weight) {}

  private final DMatrix2x2 prior;
  private final DMatrix2x2 covariance;

  BiasCovariance(double offsetDeviationM, double scaleDeviation) {
    prior =
        new DMatrix2x2(offsetDeviationM * offsetDeviationM, 0, 0, scaleDeviation * scaleDeviation);
    covariance = prior.copy();
  }

  double varianceM2(double distanceM) {
    return CommonOps_DDF2.dot(new DMatrix2(1, distanceM), withBiasAt(distanceM));
  }

  /** For a measurement that counts as {@code weight} independent ones. */
  Gain gain(double distanceM, double noiseM2, double weight) {
    DMatrix2 cross = withBiasAt(distanceM);
    double factor = weight / (weight * varianceM2(distanceM) + noiseM2);
    return new Gain(cross.a1 * factor, cross.a2 * factor, weight);
  }

  /** Accounts for a measurement that was applied with probability {@code share}. */
  void shrink(Gain gain, double distanceM, double share) {
    DMatrix2 step = new DMatrix2(gain.offset(), gain.scalePerM());
    CommonOps_DDF2.multAddOuter(1, covariance, -share, step, withBiasAt(distanceM), covariance);
    double forgotten = FORGETTING * gain.weight() * share;
    covariance.a11 += forgotten * prior.a11;
    covariance.a22 += forgotten * prior.a22;
    covariance.a21 = covariance.a12;
  }

  private DMatrix2 withBiasAt(double distanceM) {
    DMatrix2 cross = new DMatrix2();
    CommonOps_DDF2.mult(covariance, new DMatrix2(1, distanceM), cross);
    return cross;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(covariance.a11);
    out.writeDouble(covariance.a12);
    out.writeDouble(covariance.a22);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    covariance.a11 = in.readDouble();
    covariance.a12 = in.readDouble();
    covariance.a21 = covariance.a12;
    covariance.a22 = in.readDouble();
  }
}
