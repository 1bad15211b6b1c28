package dev.forktrail.simulator.traffic;

import java.util.ArrayList;
import java.util.List;

/** A forklift's timetable. Before it and after it, the forklift stands still. */
final class Trip {
  final double west;
  final double east;
  private final List<Leg> legs;
  private final List<Progress> steps;

  /** At every half step, for other drivers to plan around. */
  private final Pose[] poses;

  Trip(List<Leg> legs, List<Progress> steps) {
    this.legs = legs;
    this.steps = steps;
    poses = new Pose[2 * steps.size() - 1];
    double minX = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < poses.length; i++) {
      poses[i] = pose((firstStep() + i / 2.0) * Leg.STEP_S);
      minX = Math.min(minX, poses[i].position().x());
      maxX = Math.max(maxX, poses[i].position().x());
    }
    west = minX;
    east = maxX;
  }

  private int firstStep() {
    return steps.get(0).step();
  }

  int lastStep() {
    return firstStep() + steps.size() - 1;
  }

  Progress progress(int step) {
    return steps.get(Math.max(0, Math.min(step - firstStep(), steps.size() - 1)));
  }

  Pose poseAtHalfStep(int halfStep) {
    return poses[Math.max(0, Math.min(halfStep - 2 * firstStep(), poses.length - 1))];
  }

  Pose pose(double timeS) {
    double at = Math.max(firstStep(), timeS / Leg.STEP_S);
    return progress((int) at).poseToward(progress((int) at + 1), at - (int) at, legs);
  }

  double speedMps(double timeS) {
    double at = Math.max(firstStep(), timeS / Leg.STEP_S);
    Progress now = progress((int) at);
    return legs.get(now.leg()).speedMps(now.levelToward(progress((int) at + 1), at - (int) at));
  }

  /** The same trip, but braking to a halt from the given step. */
  Trip brakingFrom(int step) {
    List<Progress> rest = new ArrayList<>(List.of(progress(step)));
    for (int level = progress(step).level() - 1; level >= 0; level--) {
      rest.add(rest.get(rest.size() - 1).then(level));
    }
    return new Trip(legs, rest);
  }

  /** Whether the two come too close at any time from the given step on. */
  boolean meets(Trip other, int fromStep) {
    if (other.west > east + Pose.REACH_M || other.east < west - Pose.REACH_M) {
      return false;
    }
    int end = 2 * Math.max(fromStep, Math.max(lastStep(), other.lastStep()));
    for (int halfStep = 2 * fromStep; halfStep <= end; halfStep++) {
      if (poseAtHalfStep(halfStep).crowds(other.poseAtHalfStep(halfStep))) {
        return true;
      }
    }
    return false;
  }
}
