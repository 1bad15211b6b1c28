package dev.forktrail.engine.survey;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;

/**
 * Fits an access point's place, height and range offset to ranges from known spots. A range is
 * direct, or reads long by an exponential detour; expectation-maximisation weighs the two.
 */
final class PlaceFit {
  private static final double BLOCKED_SHARE = 0.4;
  private static final double WILD_PER_M = 1e-4;
  private static final double HEIGHT_SD_M = 1.5;
  private static final double VAGUE_SD_M = 100;
  private static final int ROUNDS = 30;
  private static final int STARTS = 12;

  /** Nearby spots err alike, and a drive is never quite even. Fitted in the simulator. */
  private static final double SHARED_ERROR = 1.7;

  /**
   * One local optimum.
   *
   * @param radiusM holds the true place 95% of the time, if this is the right optimum
   * @param cost the negative log posterior
   * @param directShare of the ranges, those that it explains without a detour
   */
  record Solution(Point place, double heightM, double radiusM, double cost, double directShare) {}

  private final List<Spot> spots;
  private final double usualHeightM;
  private final double offsetSdM;

  PlaceFit(List<Spot> spots, double usualHeightM, double offsetSdM) {
    this.spots = spots;
    this.usualHeightM = usualHeightM;
    this.offsetSdM = offsetSdM;
  }

  /** The best first. They start on circles around the nearest spots, which hold the truth. */
  List<Solution> solutions() {
    List<Solution> found = new ArrayList<>();
    for (Spot near :
        spots.stream().sorted(Comparator.comparingDouble(Spot::rangeM)).limit(3).toList()) {
      double riseM = usualHeightM - near.heightM();
      double levelM = Math.sqrt(Math.max(1, near.rangeM() * near.rangeM() - riseM * riseM));
      for (int start = 0; start < STARTS; start++) {
        double angleRad = 2 * Math.PI * (start + 0.5) / STARTS;
        found.add(
            descend(
                new DMatrix4(
                    near.place().x() + levelM * FastMath.cos(angleRad),
                    near.place().y() + levelM * FastMath.sin(angleRad),
                    usualHeightM,
                    0)));
      }
    }
    found.sort(Comparator.comparingDouble(Solution::cost));
    return found;
  }

  /** The state is east, north, height and offset. */
  private Solution descend(DMatrix4 state) {
    var covariance = new DMatrix4x4();
    double cost = 0;
    double direct = 0;
    for (int round = 0; round < ROUNDS; round++) {
      // Wide at first, so that a far start still feels the ranges.
      double slackM2 = round < ROUNDS / 2 ? 16.0 / (1 << round) : 0;
      var information = new DMatrix4x4();
      information.a11 = 1 / (VAGUE_SD_M * VAGUE_SD_M);
      information.a22 = information.a11;
      information.a33 = 1 / (HEIGHT_SD_M * HEIGHT_SD_M);
      information.a44 = 1 / (offsetSdM * offsetSdM);
      var pull =
          new DMatrix4(
              0, 0, (usualHeightM - state.a3) * information.a33, -state.a4 * information.a44);
      cost = 0.5 * (pull.a3 * pull.a3 / information.a33 + pull.a4 * pull.a4 / information.a44);
      direct = 0;
      for (Spot spot : spots) {
        double distanceM = spot.distanceM(state.a1, state.a2, state.a3);
        double errorM = spot.rangeM() - distanceM - state.a4;
        double varianceM2 = Link.directVarianceM2(distanceM) + slackM2;
        double ifDirect = directDensity(errorM, varianceM2);
        double density = density(errorM, distanceM, varianceM2);
        double weight = ifDirect / density / varianceM2;
        var slope =
            new DMatrix4(
                (state.a1 - spot.place().x()) / distanceM,
                (state.a2 - spot.place().y()) / distanceM,
                (state.a3 - spot.heightM()) / distanceM,
                1);
        CommonOps_DDF4.multAddOuter(1, information, weight, slope, slope, information);
        CommonOps_DDF4.scale(weight * errorM, slope);
        CommonOps_DDF4.addEquals(pull, slope);
        cost -= FastMath.log(density);
        direct += ifDirect / density;
      }
      CommonOps_DDF4.invert(information, covariance);
      var step = new DMatrix4();
      CommonOps_DDF4.mult(covariance, pull, step);
      CommonOps_DDF4.addEquals(state, step);
    }
    return new Solution(
        new Point(state.a1, state.a2), state.a3, radiusM(covariance), cost, direct / spots.size());
  }

  /** Of a range that reads so much too long. */
  static double density(double errorM, double distanceM, double varianceM2) {
    double detourM = 2 + 0.1 * distanceM;
    // The step at no detour is blurred by the direct path's own noise.
    double onset = 1 / (1 + FastMath.exp(-2 * (errorM / Math.sqrt(varianceM2) - 1)));
    double ifBlocked = onset * FastMath.exp(-Math.max(0, errorM) / detourM) / detourM;
    return directDensity(errorM, varianceM2) + BLOCKED_SHARE * ifBlocked + WILD_PER_M;
  }

  private static double directDensity(double errorM, double varianceM2) {
    return (1 - BLOCKED_SHARE)
        * FastMath.exp(-0.5 * errorM * errorM / varianceM2)
        / Math.sqrt(2 * Math.PI * varianceM2);
  }

  /** The long half-axis of the 95% ellipse. */
  private static double radiusM(DMatrix4x4 covariance) {
    double half = (covariance.a11 - covariance.a22) / 2;
    double longestM2 =
        (covariance.a11 + covariance.a22) / 2 + FastMath.length(half, covariance.a12);
    return SHARED_ERROR * 2.45 * Math.sqrt(longestM2);
  }
}
