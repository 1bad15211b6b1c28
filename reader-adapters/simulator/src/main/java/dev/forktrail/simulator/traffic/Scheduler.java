package dev.forktrail.simulator.traffic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Times a tour so that it yields to every trip already under way: a depth-first search over time,
 * distance and speed that tries the fastest choice first.
 *
 * <p>Nothing can deadlock. A forklift leaves its bay only with a free timetable all the way back,
 * and bays lie off every road.
 */
final class Scheduler {
  /** Past this the forklift stays in its bay, and is offered another tour a little later. */
  private static final int MOST_DEAD_ENDS = 20_000;

  private final List<Leg> legs;
  private final List<Trip> others = new ArrayList<>();
  private final Set<Progress> deadEnds = new HashSet<>();

  Scheduler(List<Leg> legs, List<Trip> underWay) {
    this.legs = legs;
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    for (Leg leg : legs) {
      for (int unit = 0; unit <= leg.units; unit += 8) {
        double x = leg.at(unit).position().x();
        west = Math.min(west, x - Pose.REACH_M - 1);
        east = Math.max(east, x + Pose.REACH_M + 1);
      }
    }
    for (Trip trip : underWay) {
      if (trip.east > west && trip.west < east) {
        others.add(trip);
      }
    }
  }

  Optional<Trip> schedule(int firstStep) {
    int allStandStep = others.stream().mapToInt(Trip::lastStep).max().orElse(0);
    List<Progress> steps = new ArrayList<>();
    if (isFree(legs.get(0).at(0), 2 * firstStep)) {
      steps.add(new Progress(firstStep, 0, -legs.get(0).pauseSteps, 0));
    }
    while (!steps.isEmpty() && deadEnds.size() < MOST_DEAD_ENDS) {
      Progress now = steps.get(steps.size() - 1);
      if (now.leg() == legs.size() - 1 && now.unit() == legs.get(now.leg()).units) {
        return Optional.of(new Trip(legs, steps));
      }
      Progress next = next(now);
      if (next == null) {
        deadEnds.add(steps.remove(steps.size() - 1));
      } else if (now.step() > allStandStep && next.equals(now.then(0)) && now.level() == 0) {
        // It would wait for ever, behind one that stands at its mark for a staged encounter.
        return Optional.empty();
      } else {
        steps.add(next);
      }
    }
    return Optional.empty();
  }

  private @Nullable Progress next(Progress now) {
    Leg leg = legs.get(now.leg());
    if (now.unit() < 0) {
      return ifFree(now, new Progress(now.step() + 1, now.leg(), now.unit() + 1, 0));
    }
    if (now.unit() == leg.units) {
      int pauseSteps = legs.get(now.leg() + 1).pauseSteps;
      return ifFree(now, new Progress(now.step() + 1, now.leg() + 1, -pauseSteps, 0));
    }
    for (int level = now.level() + 1; level >= Math.max(0, now.level() - 1); level--) {
      Progress next = now.then(level);
      if (leg.allows(next.unit(), level) && ifFree(now, next) != null) {
        return next;
      }
    }
    return null;
  }

  private @Nullable Progress ifFree(Progress now, Progress next) {
    boolean free =
        !deadEnds.contains(next)
            && isFree(now.poseToward(next, 1, legs), 2 * next.step())
            && isFree(now.poseToward(next, 0.5, legs), 2 * next.step() - 1);
    return free ? next : null;
  }

  private boolean isFree(Pose pose, int halfStep) {
    for (Trip trip : others) {
      if (trip.crowds(pose, halfStep)) {
        return false;
      }
    }
    return true;
  }
}
