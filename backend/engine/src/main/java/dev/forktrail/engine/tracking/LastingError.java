package dev.forktrail.engine.tracking;

import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * The position error that no number of ranges averages away, because a reflection at one spot
 * stays. It is the covariance of a least-squares fix of x, y and a common offset from one range per
 * link.
 */
final class LastingError {
  private static final double UNAIDED_SD_M = 4;
  private static final double COMMON_OFFSET_SD_M = 1;

  private final DMatrix3x3 information = new DMatrix3x3();

  LastingError() {
    information.a11 = 1 / (UNAIDED_SD_M * UNAIDED_SD_M);
    information.a22 = information.a11;
    information.a33 = 1 / (COMMON_OFFSET_SD_M * COMMON_OFFSET_SD_M);
  }

  /** Adds a link along whose range x and y count with these slopes. */
  void add(double slopeX, double slopeY, double weightPerM2) {
    DMatrix3 slopes = new DMatrix3(slopeX, slopeY, 1);
    CommonOps_DDF3.multAddOuter(1, information, weightPerM2, slopes, slopes, information);
  }

  double meanSquareM2() {
    DMatrix3x3 covariance = new DMatrix3x3();
    CommonOps_DDF3.invert(information, covariance);
    return covariance.a11 + covariance.a22;
  }
}
