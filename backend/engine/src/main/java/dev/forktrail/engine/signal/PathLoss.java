package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One access point's signal by distance: a Kalman filter on its level at 10 m and its exponent. */
final class PathLoss implements Snapshotted {
  private static final double DB_PER_LOG = 4.342944819032518;

  /** Neighbouring readings share their shadow, so each teaches less than its variance says. */
  private static final double READINGS_PER_LESSON = 6;

  /** Variances added with each reading, so that a change of stock or power is followed. */
  private static final double LEVEL_DRIFT_DB2 = 2e-3;

  private static final double EXPONENT_DRIFT = 2e-5;
  private static final double SHADOW_RATE = 0.01;

  final AccessPoint accessPoint;
  private double levelDbm = -60;
  private double exponent = 2.2;
  private double levelVariance = 16;
  private double covariance;
  private double exponentVariance = 0.2;
  private double shadowVarianceDb2 = 25;

  PathLoss(AccessPoint accessPoint) {
    this.accessPoint = accessPoint;
  }

  /** Ten times the decimal logarithm of the distance over 10 m. */
  double distanceDb(double x, double y, double heightM) {
    double dx = x - accessPoint.position().x();
    double dy = y - accessPoint.position().y();
    double dz = heightM - accessPoint.heightM();
    return 0.5 * DB_PER_LOG * FastMath.log((dx * dx + dy * dy + dz * dz + 1) / 100);
  }

  double expectedDbm(double distanceDb) {
    return levelDbm - exponent * distanceDb;
  }

  double varianceDb2() {
    return shadowVarianceDb2 + levelVariance;
  }

  /** Takes one error, and returns the share of it by which to move the phone's gain. */
  double learn(double distanceDb, double errorDb, double gainVariance) {
    double withLevel = levelVariance - covariance * distanceDb;
    double withExponent = covariance - exponentVariance * distanceDb;
    double unknown = withLevel - withExponent * distanceDb + gainVariance;
    double outlying = Math.max(1, errorDb * errorDb / (6 * (unknown + shadowVarianceDb2)));
    double total = unknown + READINGS_PER_LESSON * shadowVarianceDb2 * outlying;
    levelDbm += withLevel / total * errorDb;
    exponent = FastMath.clamp(exponent + withExponent / total * errorDb, 1, 6);
    levelVariance += LEVEL_DRIFT_DB2 - withLevel * withLevel / total;
    covariance -= withLevel * withExponent / total;
    exponentVariance += EXPONENT_DRIFT - withExponent * withExponent / total;
    double shadow =
        errorDb * errorDb / outlying * shadowVarianceDb2 / (unknown + shadowVarianceDb2);
    shadowVarianceDb2 = Math.max(4, shadowVarianceDb2 + SHADOW_RATE * (shadow - shadowVarianceDb2));
    return gainVariance / total;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Snapshots.write(
        out, levelDbm, exponent, levelVariance, covariance, exponentVariance, shadowVarianceDb2);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    levelDbm = in.readDouble();
    exponent = in.readDouble();
    levelVariance = in.readDouble();
    covariance = in.readDouble();
    exponentVariance = in.readDouble();
    shadowVarianceDb2 = in.readDouble();
  }
}
