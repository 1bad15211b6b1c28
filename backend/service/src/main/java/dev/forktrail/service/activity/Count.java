package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/** What one forklift did in one stretch of time. */
record Count(Usage usage, List<Leg> legs) {
  /** Shorter steps would add the track's noise to its length. */
  private static final double SHORTEST_STEP_M = 1;

  /** The track should reach past both ends; it is cut at them, so that stretches add up. */
  static Count of(List<Motion.Fix> track, DoublePredicate loadedAt, double fromS, double toS) {
    List<Motion.Kind> kinds = Motion.of(track);
    List<Leg> legs = new ArrayList<>();
    Leg leg = null;
    Usage usage = Usage.NONE;
    for (int i = 0; i < kinds.size(); i++) {
      Motion.Fix a = track.get(i);
      Motion.Fix b = track.get(i + 1);
      double startS = Math.max(fromS, a.timeS());
      double endS = Math.min(toS, b.timeS());
      double spanS = endS - startS;
      if (spanS <= 0 || kinds.get(i) == Motion.Kind.UNKNOWN) {
        leg = null;
      } else if (kinds.get(i) == Motion.Kind.STANDING) {
        leg = null;
        usage = usage.plus(new Usage(0, 0, 0, 0, spanS));
      } else {
        boolean loaded = loadedAt.test(startS + spanS / 2);
        if (leg == null || leg.loaded() != loaded) {
          leg = new Leg(loaded, new ArrayList<>(List.of(between(a, b, startS))));
          legs.add(leg);
        }
        append(leg.points(), between(a, b, endS));
        usage = usage.plus(new Usage(0, 0, loaded ? spanS : 0, loaded ? 0 : spanS, 0));
      }
    }
    return new Count(
        usage.plus(new Usage(lengthM(legs, true), lengthM(legs, false), 0, 0, 0)), legs);
  }

  private static void append(List<Point> points, Point next) {
    int last = points.size() - 1;
    if (last > 0 && points.get(last - 1).distanceTo(points.get(last)) < SHORTEST_STEP_M) {
      points.set(last, next);
    } else {
      points.add(next);
    }
  }

  /** In floats, as a leg is stored. */
  private static Point between(Motion.Fix a, Motion.Fix b, double timeS) {
    double done = (timeS - a.timeS()) / (b.timeS() - a.timeS());
    return new Point(
        (float) (a.at().x() + done * (b.at().x() - a.at().x())),
        (float) (a.at().y() + done * (b.at().y() - a.at().y())));
  }

  private static double lengthM(List<Leg> legs, boolean loaded) {
    return legs.stream().filter(leg -> leg.loaded() == loaded).mapToDouble(Leg::lengthM).sum();
  }
}
