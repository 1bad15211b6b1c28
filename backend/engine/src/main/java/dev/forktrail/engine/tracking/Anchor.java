package dev.forktrail.engine.tracking;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** An access point, with the range offset and scale that the fleet has learned for it. */
final class Anchor implements Snapshotted {
  private static final double ANCHOR_OFFSET_SD_M = 0.5;
  private static final double ANCHOR_SCALE_SD = 0.01;

  private final AccessPoint point;
  private final BiasCovariance covariance = new BiasCovariance(ANCHOR_OFFSET_SD_M, ANCHOR_SCALE_SD);
  private double offsetM;
  private double scale;

  Anchor(AccessPoint point) {
    this.point = point;
  }

  boolean isAt(AccessPoint other) {
    return point.equals(other);
  }

  double x() {
    return point.position().x();
  }

  double y() {
    return point.position().y();
  }

  double heightM() {
    return point.heightM();
  }

  double distanceM(double x, double y, double heightM) {
    double dx = x - x();
    double dy = y - y();
    double dz = heightM - heightM();
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  double biasM(double distanceM) {
    return offsetM + scale * distanceM;
  }

  /** Takes what is left of a direct path's error after all known bias. */
  void learn(double distanceM, double errorM, double varianceM2, double weight) {
    BiasCovariance.Gain gain = covariance.gain(distanceM, varianceM2, weight);
    offsetM += gain.offset() * errorM;
    scale += gain.scalePerM() * errorM;
    covariance.shrink(gain, distanceM, 1);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(offsetM);
    out.writeDouble(scale);
    covariance.writeTo(out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    offsetM = in.readDouble();
    scale = in.readDouble();
    covariance.readFrom(in);
  }
}
