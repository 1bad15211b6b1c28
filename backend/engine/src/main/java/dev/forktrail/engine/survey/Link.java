package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.jspecify.annotations.Nullable;

/**
 * What the ranges to one access point tell of one place.
 *
 * @param east with {@code north}, the level part of the 3-D direction: nothing right beneath it
 * @param weight the inverse variance of a range, less the share that is blocked
 * @param fadedM the distance in free space at which the signal would be as weak
 */
record Link(double east, double north, double weight, double fadedM) {
  static final double REACH_M = 50;

  /** Fewer leave a place ambiguous. */
  static final int FEWEST = 3;

  private static final int PEERS = 6;
  private static final double MOST_FADED_M = 400;
  private static final double FADING_PER_BARRIER = 1.7;
  private static final double DIRECT_SHARE_PER_BARRIER = 0.55;
  private static final double PHONE_OFFSET_SD_M = 0.5;
  private static final double WORST_M = 10;

  /**
   * The tracker's mean error where one round's bound is 1 m. It grows only as the bound's root,
   * because motion and the map carry a track through poor places. Fitted in the simulator, as is
   * the next.
   */
  private static final double ERROR_AT_1_M = 0.55;

  /** By the number of links: with few, a blocked path or a mirror image goes unnoticed. */
  private static final double[] LEAST_ERROR_M = {WORST_M, 5, 2.5, 1.5, 0.8, 0, 0};

  /** Null when out of reach. */
  static @Nullable Link of(Building building, Point place, double heightM, AccessPoint to) {
    double dx = to.position().x() - place.x();
    double dy = to.position().y() - place.y();
    double dz = to.heightM() - heightM;
    double distanceM = Math.max(0.5, Math.sqrt(dx * dx + dy * dy + dz * dz));
    if (distanceM > REACH_M) {
      return null;
    }
    double fadedM = distanceM;
    double weight = 1 / directVarianceM2(distanceM);
    for (int left = building.barriers(place, to.position()); left > 0; left--) {
      fadedM *= FADING_PER_BARRIER;
      weight *= DIRECT_SHARE_PER_BARRIER;
    }
    return fadedM > MOST_FADED_M ? null : new Link(dx / distanceM, dy / distanceM, weight, fadedM);
  }

  /** Of the error that belongs to the place, so that repeating a range does not shrink it. */
  static double directVarianceM2(double distanceM) {
    double deviationM = 0.5 + 0.02 * distanceM;
    return deviationM * deviationM;
  }

  /** Those that a phone would range to, of some links and perhaps one more. */
  static List<Link> strongest(List<Link> inOrder, @Nullable Link more) {
    if (more == null || (inOrder.size() == PEERS && inOrder.get(PEERS - 1).fadedM <= more.fadedM)) {
      return inOrder;
    }
    List<Link> links = new ArrayList<>(inOrder);
    links.add(more);
    links.sort(Comparator.comparingDouble(Link::fadedM));
    return links.subList(0, Math.min(PEERS, links.size()));
  }

  /** The Cramér-Rao bound of east, north and the phone's offset, scaled to a mean error. */
  static double expectedErrorM(List<Link> links) {
    double vague = 1 / (4 * WORST_M * WORST_M);
    var information =
        new DMatrix3x3(vague, 0, 0, 0, vague, 0, 0, 0, 1 / (PHONE_OFFSET_SD_M * PHONE_OFFSET_SD_M));
    for (Link link : links) {
      var slope = new DMatrix3(link.east, link.north, 1);
      CommonOps_DDF3.multAddOuter(1, information, link.weight, slope, slope, information);
    }
    var covariance = new DMatrix3x3();
    CommonOps_DDF3.invert(information, covariance);
    double boundM = Math.sqrt(covariance.a11 + covariance.a22);
    return Math.max(LEAST_ERROR_M[links.size()], ERROR_AT_1_M * Math.sqrt(boundM));
  }
}
