package dev.forktrail.engine.tracking;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An access point, with all that the fleet has learned of it. */
final class Anchor implements Snapshotted {
  private static final double ANCHOR_OFFSET_SD_M = 0.56;
  private static final double ANCHOR_SCALE_SD = 0.011;

  /** The smoothed track that teaches it is off by about this much too. */
  private static final double TEACHER_SD_M = 0.7;

  private static final double ANCHOR_LEARNING = 0.34;

  final AnchorHealth health = new AnchorHealth();

  private final AccessPoint point;
  private final BiasCovariance covariance = new BiasCovariance(ANCHOR_OFFSET_SD_M, ANCHOR_SCALE_SD);
  private final BiasMap map = new BiasMap();
  private double offsetM;
  private double scale;

  Anchor(AccessPoint point) {
    this.point = point;
  }

  AccessPoint point() {
    return point;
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

  /** Empty until a range has taught it something. */
  Optional<LearnedBias> learnedBias() {
    double usualM = LearnedBias.USUAL_DISTANCE_M;
    return offsetM == 0 && scale == 0
        ? Optional.empty()
        : Optional.of(
            new LearnedBias(
                offsetM, scale, biasM(usualM), Math.sqrt(covariance.varianceM2(usualM))));
  }

  BiasMap.Known knownAt(double x, double y) {
    return map.at(x - x(), y - y());
  }

  /**
   * Learns from a range that was taken at a known place.
   *
   * @param rangeM without the phone's bias
   * @param news from 0 for a repeat at the same spot to 1 for a new place
   */
  void learn(Path.Point at, double distanceM, double rangeM, double news, ErrorMixture scratch) {
    double errorM = rangeM - distanceM - biasM(distanceM);
    health.judge(distanceM, errorM, news);
    if (health.isLeftOut()) {
      return;
    }
    double varianceM2 = RangeErrorModel.freshVarianceM2(distanceM) + TEACHER_SD_M * TEACHER_SD_M;
    double blocked = RangeErrorModel.blockedShare(distanceM, Double.NaN, Double.NaN, 0);
    RangeErrorModel.describe(scratch, distanceM, varianceM2, blocked, 1, BiasMap.Known.NOTHING)
        .fit(errorM, covariance.varianceM2(distanceM));
    BiasCovariance.Gain gain =
        covariance.gain(
            distanceM, varianceM2, Math.min(1, ANCHOR_LEARNING * news * scratch.directShare));
    offsetM += gain.offset() * errorM;
    scale += gain.scalePerM() * errorM;
    covariance.shrink(gain, distanceM, 1);
    map.learn(at.x() - x(), at.y() - y(), errorM, news);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Doubles.write(out, offsetM, scale);
    for (Snapshotted part : List.of(covariance, map, health)) {
      part.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    offsetM = in.readDouble();
    scale = in.readDouble();
    for (Snapshotted part : List.of(covariance, map, health)) {
      part.readFrom(in);
    }
  }
}
