package dev.forktrail.engine.safety;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import org.jspecify.annotations.Nullable;

/** Time to collision: when two bodies would touch if both kept their speed and direction. */
final class CollisionCourse {
  /** Slower than this, the difference of two tracked speeds is mostly noise. */
  private static final double CLOSING_MPS = 0.7;

  /** A course is known to about this share of the way ahead. */
  private static final double COURSE_ERROR = 0.05;

  private CollisionCourse() {}

  static @Nullable Conflict of(Body one, Body other, double limitS) {
    double vx = other.vx() - one.vx();
    double vy = other.vy() - one.vy();
    double closingMps = FastMath.length(vx, vy);
    double touchS = closingMps < CLOSING_MPS ? Double.NaN : firstTouchS(one, other);
    if (!(touchS >= 0 && touchS < limitS)) {
      return null;
    }

    double acrossX = -vy / closingMps;
    double acrossY = vx / closingMps;
    double missM = (other.x() - one.x()) * acrossX + (other.y() - one.y()) * acrossY;
    double neededM = one.reachM(acrossX, acrossY) + other.reachM(acrossX, acrossY);
    double deviationM =
        FastMath.length(
            FastMath.length(one.deviationM(), other.deviationM()),
            COURSE_ERROR * closingMps * touchS);
    double probability =
        Conflict.chanceBelow(neededM - missM, deviationM)
            - Conflict.chanceBelow(-neededM - missM, deviationM);
    probability *= Conflict.chanceBelow((limitS - touchS) * closingMps, deviationM);
    Point here = one.placeIn(touchS);
    Point there = other.placeIn(touchS);
    return new Conflict(
        one.timeS(),
        touchS,
        new Point((here.x() + there.x()) / 2, (here.y() + there.y()) / 2),
        Conflict.kindOf(one, other),
        closingMps,
        probability);
  }

  /** Rectangles touch while their shadows overlap on all four of their axes. NaN for never. */
  private static double firstTouchS(Body one, Body other) {
    double fromS = Double.NEGATIVE_INFINITY;
    double untilS = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 4; axis++) {
      Body owner = axis < 2 ? one : other;
      double x = axis % 2 == 0 ? owner.axisX() : -owner.axisY();
      double y = axis % 2 == 0 ? owner.axisY() : owner.axisX();
      double apartM = (other.x() - one.x()) * x + (other.y() - one.y()) * y;
      double rateMps = (other.vx() - one.vx()) * x + (other.vy() - one.vy()) * y;
      double reachM = one.reachM(x, y) + other.reachM(x, y);
      // At a rate of zero these are infinite, which rightly means always or never.
      double firstS = (-reachM - apartM) / rateMps;
      double secondS = (reachM - apartM) / rateMps;
      fromS = Math.max(fromS, Math.min(firstS, secondS));
      untilS = Math.min(untilS, Math.max(firstS, secondS));
    }
    return fromS <= untilS ? fromS : Double.NaN;
  }
}
