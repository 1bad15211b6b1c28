package dev.forktrail.engine.safety;

import dev.forktrail.engine.site.Point;
import org.jspecify.annotations.Nullable;

/** Time to collision: when two bodies would touch if both kept their speed and direction. */
final class CollisionCourse {
  /** Slower than this, the difference of two tracked speeds is mostly noise. */
  private static final double CLOSING_MPS = 0.7;

  private CollisionCourse() {}

  static @Nullable Conflict of(Body one, Body other, double limitS) {
    double touchS = firstTouchS(one, other, 0);
    if (!(touchS >= 0 && touchS < limitS)) {
      return null;
    }
    Point here = one.placeIn(touchS);
    Point there = other.placeIn(touchS);
    return new Conflict(
        one.timeS(),
        touchS,
        new Point((here.x() + there.x()) / 2, (here.y() + there.y()) / 2),
        Conflict.kindOf(one, other),
        one.closingMps(other));
  }

  /** Whether they could touch in time, were one of them this far from where it seems to be. */
  static boolean isPossible(Body one, Body other, double limitS, double errorM) {
    return firstTouchS(one, other, errorM) < limitS;
  }

  /**
   * Rectangles touch while their shadows overlap on all four of their axes. Negative if they touch
   * already, and NaN for never.
   */
  private static double firstTouchS(Body one, Body other, double marginM) {
    if (one.closingMps(other) < CLOSING_MPS) {
      return Double.NaN;
    }
    double fromS = Double.NEGATIVE_INFINITY;
    double untilS = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 4; axis++) {
      Body owner = axis < 2 ? one : other;
      double x = axis % 2 == 0 ? owner.axisX() : -owner.axisY();
      double y = axis % 2 == 0 ? owner.axisY() : owner.axisX();
      double apartM = (other.x() - one.x()) * x + (other.y() - one.y()) * y;
      double rateMps = (other.vx() - one.vx()) * x + (other.vy() - one.vy()) * y;
      double reachM = one.reachM(x, y) + other.reachM(x, y) + marginM;
      // At a rate of zero these are infinite, which rightly means always or never.
      double firstS = (-reachM - apartM) / rateMps;
      double secondS = (reachM - apartM) / rateMps;
      fromS = Math.max(fromS, Math.min(firstS, secondS));
      untilS = Math.min(untilS, Math.max(firstS, secondS));
    }
    return fromS <= untilS && untilS >= 0 ? fromS : Double.NaN;
  }
}
