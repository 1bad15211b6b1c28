package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Pose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Conflicts in true paths, found by moving outlines in small steps. It shares no engine rule. */
final class TrueConflicts {
  /** The time to collision is infinite for one that only encroached. */
  record Found(String one, String other, double startS, double endS, double timeToCollisionS) {
    boolean matches(NearMiss miss) {
      return Set.of(one, other).equals(Set.of(miss.forklift(), miss.otherForklift()))
          && miss.startS() <= endS + MATCH_S
          && miss.endS() >= startS - MATCH_S;
    }
  }

  static final double STEP_S = 0.1;
  private static final double MATCH_S = 2;
  private static final double QUIET_S = 4;
  private static final double TIME_TO_COLLISION_S = 3;
  private static final int ENCROACHMENT_STEPS = 20;
  private static final double NEAR_M = 30;
  private static final double ALIGNED_COSINE = Math.cos(Math.PI / 6);

  private final SiteModel site;
  private final List<Geometry> obstacles;

  /** Of the circle around each forklift. */
  private final double[] radiiM;

  /** By step, then by forklift. */
  private final List<List<Pose>> poses;

  TrueConflicts(SiteModel site, List<List<Pose>> poses) {
    this.site = site;
    this.poses = poses;
    radiiM =
        site.forklifts().stream()
            .mapToDouble(each -> Math.hypot(each.lengthM(), each.widthM()) / 2)
            .toArray();
    obstacles =
        site.obstacles().stream().<Geometry>map(each -> Outlines.polygon(each.outline())).toList();
  }

  List<Found> all() {
    List<Found> all = new ArrayList<>();
    for (int one = 0; one < site.forklifts().size(); one++) {
      for (int other = 0; other < one; other++) {
        all.addAll(between(one, other));
      }
    }
    return all;
  }

  private Deque<Found> between(int one, int other) {
    Deque<Found> found = new ArrayDeque<>();
    for (int step = ENCROACHMENT_STEPS; step < poses.size(); step++) {
      if (place(one, step, 0).distanceTo(place(other, step, 0)) > NEAR_M) {
        continue;
      }
      double leastS = timeToCollisionS(one, other, step);
      if (Double.isFinite(leastS) || encroaches(one, other, step) || encroaches(other, one, step)) {
        double nowS = step * STEP_S;
        double startS = nowS;
        if (!found.isEmpty() && nowS - found.getLast().endS <= QUIET_S) {
          Found earlier = found.removeLast();
          startS = earlier.startS;
          leastS = Math.min(leastS, earlier.timeToCollisionS);
        }
        found.add(
            new Found(
                site.forklifts().get(one).id(),
                site.forklifts().get(other).id(),
                startS,
                nowS,
                leastS));
      }
    }
    return found;
  }

  private double timeToCollisionS(int one, int other, int step) {
    Vec now = place(other, step, 0).plus(place(one, step, 0), -1);
    double perStepM = place(other, step, 1).plus(place(one, step, 1), -1).distanceTo(now);
    if (Math.sqrt(now.dot(now)) - perStepM * TIME_TO_COLLISION_S / STEP_S
        > radiiM[one] + radiiM[other]) {
      return Double.POSITIVE_INFINITY;
    }
    for (int ahead = 0; ahead * STEP_S < TIME_TO_COLLISION_S; ahead++) {
      if (touch(one, step, other, step, ahead)) {
        return crashes(one, step, ahead) || crashes(other, step, ahead)
            ? Double.POSITIVE_INFINITY
            : ahead * STEP_S;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean encroaches(int first, int second, int step) {
    Vec facing = poses.get(step).get(second).facing();
    for (int earlier = step - ENCROACHMENT_STEPS + 1; earlier < step; earlier++) {
      if (Math.abs(poses.get(earlier).get(first).facing().dot(facing)) < ALIGNED_COSINE
          && touch(first, earlier, second, step, 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean touch(int one, int oneStep, int other, int otherStep, int ahead) {
    double reachM = radiiM[one] + radiiM[other];
    return place(one, oneStep, ahead).distanceTo(place(other, otherStep, ahead)) < reachM
        && outline(one, oneStep, ahead).intersects(outline(other, otherStep, ahead));
  }

  private boolean crashes(int forklift, int step, int ahead) {
    Geometry swept = outline(forklift, step, 0).union(outline(forklift, step, ahead)).convexHull();
    return obstacles.stream().anyMatch(swept::intersects);
  }

  private Vec place(int forklift, int step, int ahead) {
    Vec now = poses.get(step).get(forklift).position();
    Vec before = poses.get(step - 1).get(forklift).position();
    return new Vec(
        now.x() + ahead * (now.x() - before.x()), now.y() + ahead * (now.y() - before.y()));
  }

  private Geometry outline(int forklift, int step, int ahead) {
    var pose = new Pose(place(forklift, step, ahead), poses.get(step).get(forklift).facing());
    double frontM = site.forklifts().get(forklift).lengthM() / 2;
    double sideM = site.forklifts().get(forklift).widthM() / 2;
    return Outlines.polygon(
        Stream.of(
                pose.offset(frontM, sideM),
                pose.offset(frontM, -sideM),
                pose.offset(-frontM, -sideM),
                pose.offset(-frontM, sideM))
            .map(corner -> new Point(corner.x(), corner.y()))
            .toList());
  }
}
