package dev.forktrail.simulator.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A forklift's timetable. Before it and after it, the forklift stands still. */
final class Trip {
  /** After its legs it stands, acts in a staged encounter, and goes home if that is planned yet. */
  private record Act(Run run, double cueS, @Nullable Trip home) {}

  final double west;
  final double east;
  private final List<Leg> legs;
  private final List<Progress> steps;
  private final @Nullable Act act;

  /** At every half step, for other drivers to plan around. */
  private final Pose[] poses;

  /** Their x and y in turn, which the scheduler reads millions of times. */
  private final double[] places;

  private final int firstHalfStep;

  Trip(List<Leg> legs, List<Progress> steps) {
    this(legs, steps, null);
  }

  private Trip(List<Leg> legs, List<Progress> steps, @Nullable Act act) {
    this.act = act;
    this.legs = legs;
    this.steps = steps;
    poses = new Pose[2 * (lastStep() - firstStep()) + 1];
    places = new double[2 * poses.length];
    firstHalfStep = 2 * firstStep();
    double minX = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < poses.length; i++) {
      poses[i] = pose((firstStep() + i / 2.0) * Leg.STEP_S);
      places[2 * i] = poses[i].position().x();
      places[2 * i + 1] = poses[i].position().y();
      minX = Math.min(minX, poses[i].position().x());
      maxX = Math.max(maxX, poses[i].position().x());
    }
    west = minX;
    east = maxX;
  }

  Trip thenActing(Run run, double cueS) {
    return new Trip(legs, steps, new Act(run, cueS, null));
  }

  Trip thenHome(Trip home) {
    Act played = Objects.requireNonNull(act);
    return new Trip(legs, steps, new Act(played.run, played.cueS, home));
  }

  private int firstStep() {
    return steps.get(0).step();
  }

  int lastStep() {
    if (act == null) {
      return firstStep() + steps.size() - 1;
    }
    return act.home != null
        ? act.home.lastStep()
        : (int) Math.ceil((act.cueS + act.run.afterCueS()) / Leg.STEP_S);
  }

  Progress progress(int step) {
    return steps.get(Math.max(0, Math.min(step - firstStep(), steps.size() - 1)));
  }

  Pose poseAtHalfStep(int halfStep) {
    return poses[indexOf(halfStep)];
  }

  boolean crowds(Pose other, int halfStep) {
    int i = indexOf(halfStep);
    return Math.abs(places[2 * i + 1] - other.position().y()) < Pose.REACH_M
        && Math.abs(places[2 * i] - other.position().x()) < Pose.REACH_M
        && other.crowds(poses[i]);
  }

  private int indexOf(int halfStep) {
    return Math.max(0, Math.min(halfStep - firstHalfStep, poses.length - 1));
  }

  Pose pose(double timeS) {
    if (act != null && timeS >= act.cueS - act.run.untilCueS) {
      return act.home != null && timeS >= act.home.firstStep() * Leg.STEP_S
          ? act.home.pose(timeS)
          : act.run.pose(timeS - act.cueS);
    }
    double at = Math.max(firstStep(), timeS / Leg.STEP_S);
    return progress((int) at).poseToward(progress((int) at + 1), at - (int) at, legs);
  }

  double speedMps(double timeS) {
    if (act != null && timeS >= act.cueS - act.run.untilCueS) {
      return act.home != null && timeS >= act.home.firstStep() * Leg.STEP_S
          ? act.home.speedMps(timeS)
          : act.run.speedMps(timeS - act.cueS);
    }
    double at = Math.max(firstStep(), timeS / Leg.STEP_S);
    Progress now = progress((int) at);
    return legs.get(now.leg()).speedMps(now.levelToward(progress((int) at + 1), at - (int) at));
  }

  /** Whether it is under way to an act or in one, which is not broken off. */
  boolean hasActAhead(int step) {
    return act != null && (act.home == null || step < act.home.firstStep());
  }

  /** The same trip, but braking to a halt from the given step. */
  Trip brakingFrom(int step) {
    if (act != null && act.home != null) {
      return act.home.brakingFrom(step);
    }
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
