package dev.forktrail.engine.gate;

import java.util.List;

/**
 * A subject's positions along its route, in time order. It has at least one point.
 *
 * @param through whether the route leads through the doorway, and not past it
 */
record Path(List<Point> points, boolean through) {
  record Point(double timeS, double positionM, double speedMps) {}

  Point first() {
    return points.get(0);
  }

  Point last() {
    return points.get(points.size() - 1);
  }

  /** The state at any time; before and after the path the speed is taken to hold. */
  Point at(double timeS) {
    int low = 0;
    int high = points.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (timeS > (points.get(middle).timeS + points.get(middle + 1).timeS) / 2) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Point near = points.get(low);
    return new Point(timeS, near.positionM + near.speedMps * (timeS - near.timeS), near.speedMps);
  }

  /** The last passage through the doorway, or else the moving point that is nearest to it. */
  Point inDoorway() {
    Point nearest = first();
    for (int i = points.size() - 1; i > 0; i--) {
      Point before = points.get(i - 1);
      Point after = points.get(i);
      if ((before.positionM < 0) != (after.positionM < 0)) {
        double share = before.positionM / (before.positionM - after.positionM);
        double timeS = before.timeS + share * (after.timeS - before.timeS);
        return new Point(timeS, 0, (before.speedMps + after.speedMps) / 2);
      }
      if (after.speedMps != 0
          && (nearest.speedMps == 0 || Math.abs(after.positionM) < Math.abs(nearest.positionM))) {
        nearest = after;
      }
    }
    return nearest;
  }

  /** The stretch around the doorway, without the waiting before and after it. */
  Path around(Point doorway, double reachM) {
    int from = 0;
    int to = points.size() - 1;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      boolean far = Math.abs(point.positionM) > reachM;
      if (point.timeS <= doorway.timeS && (far || near(point, first()))) {
        from = i;
      } else if (point.timeS >= doorway.timeS && (far || near(point, last()))) {
        to = i;
        break;
      }
    }
    return new Path(points.subList(from, to + 1), through);
  }

  /** How far apart its positions since then lie. */
  double rangeSinceM(double timeS) {
    double least = last().positionM;
    double most = least;
    for (Point point : points) {
      if (point.timeS >= timeS) {
        least = Math.min(least, point.positionM);
        most = Math.max(most, point.positionM);
      }
    }
    return most - least;
  }

  private static boolean near(Point one, Point other) {
    return Math.abs(one.positionM - other.positionM) < 0.2;
  }
}
