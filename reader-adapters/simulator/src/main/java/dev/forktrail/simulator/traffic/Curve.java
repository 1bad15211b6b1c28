package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A line through corners, each rounded by a parabola. Its direction has no jumps. */
final class Curve {
  private static final int PIECES_PER_BEND = 16;

  private final List<Pose> knots = new ArrayList<>();
  private final double[] distancesM;

  Curve(List<Vec> corners) {
    int last = corners.size() - 1;
    knots.add(new Pose(corners.get(0), corners.get(0).directionTo(corners.get(1))));
    for (int i = 1; i < last; i++) {
      Vec corner = corners.get(i);
      double roomBeforeM = corner.distanceTo(corners.get(i - 1)) / (i == 1 ? 1 : 2);
      double roomAfterM = corner.distanceTo(corners.get(i + 1)) / (i == last - 1 ? 1 : 2);
      bend(
          corner,
          corners.get(i - 1).directionTo(corner),
          corner.directionTo(corners.get(i + 1)),
          Math.min(Slot.TURN_M, Math.min(roomBeforeM, roomAfterM)));
    }
    add(new Pose(corners.get(last), corners.get(last - 1).directionTo(corners.get(last))));
    distancesM = new double[knots.size()];
    for (int i = 1; i < distancesM.length; i++) {
      distancesM[i] =
          distancesM[i - 1] + knots.get(i).position().distanceTo(knots.get(i - 1).position());
    }
  }

  private void bend(Vec corner, Vec in, Vec out, double sizeM) {
    Vec origin = new Vec(0, 0);
    for (int piece = 0; piece <= PIECES_PER_BEND; piece++) {
      double t = piece / (double) PIECES_PER_BEND;
      Vec position = corner.plus(in, -sizeM * (1 - t) * (1 - t)).plus(out, sizeM * t * t);
      add(new Pose(position, origin.directionTo(origin.plus(in, 1 - t).plus(out, t))));
    }
  }

  private void add(Pose knot) {
    if (knot.position().distanceTo(knots.get(knots.size() - 1).position()) > 1e-6) {
      knots.add(knot);
    }
  }

  double lengthM() {
    return distancesM[distancesM.length - 1];
  }

  Pose at(double distanceM, boolean reversing) {
    int found = Arrays.binarySearch(distancesM, distanceM);
    int i = Math.max(0, Math.min(found >= 0 ? found : -found - 2, distancesM.length - 2));
    double t = (distanceM - distancesM[i]) / (distancesM[i + 1] - distancesM[i]);
    Pose a = knots.get(i);
    Pose b = knots.get(i + 1);
    Vec way = mix(a.facing(), b.facing(), t);
    double scale = (reversing ? -1 : 1) / Math.sqrt(way.dot(way));
    return new Pose(mix(a.position(), b.position(), t), new Vec(way.x() * scale, way.y() * scale));
  }

  private static Vec mix(Vec a, Vec b, double t) {
    return new Vec(a.x() + (b.x() - a.x()) * t, a.y() + (b.y() - a.y()) * t);
  }
}
