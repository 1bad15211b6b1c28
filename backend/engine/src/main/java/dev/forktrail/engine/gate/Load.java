package dev.forktrail.engine.gate;

import java.util.ArrayList;
import java.util.List;

/**
 * The tags that crossed with a leader, which is a forklift or else the first tag of a stack.
 *
 * @param stillArriving a tag that seems to ride along is still heard and not yet through
 */
record Load(List<Trail> trails, boolean stillArriving) {
  private static final double RIDES_ALONG_LOG_ODDS = 3;

  /** A fast load is heard too briefly to tell its own route, but fits its forklift's this well. */
  private static final double PLAIN_LOG_ODDS = 10;

  /** A weak tag takes its direction from the forklift, unless its own reads speak against it. */
  private static final double NOT_RULED_OUT = 0.02;

  /** Without a forklift, tags are one load only if they are on about the same spot. */
  private static final double STACK_M = 1.5;

  static Load of(Trail leader, Estimate led, List<Trail> others, Layout layout, double nowS) {
    List<Trail> carried = new ArrayList<>();
    boolean stillArriving = false;
    for (Trail tag : others.stream().filter(other -> !other.subject.forklift()).toList()) {
      boolean left = nowS - tag.heardS() >= Review.LEFT_S;
      Estimate own = tag.estimate(left);
      double sameWay = own.chanceOf(led.direction());
      double opposite = own.inward() + own.outward() - sameWay;
      double doorwayS = own.path().inDoorway().timeS();
      double apartM = Math.abs(led.path().at(doorwayS).positionM());
      if (!leader.subject.forklift()) {
        if (sameWay >= Verdicts.SURE && apartM < STACK_M) {
          carried.add(tag);
        }
        continue;
      }
      SharedMotion shared = SharedMotion.of(tag, led.path(), layout);
      boolean ridesAlong = shared.logOdds() > RIDES_ALONG_LOG_ODDS;
      boolean crossedWith = sameWay > 0.5 && apartM < SharedMotion.REACH_M + 1;
      boolean plainlyRides = shared.logOdds() > PLAIN_LOG_ODDS && opposite < 0.5;
      if (!(crossedWith || plainlyRides || (ridesAlong && sameWay > NOT_RULED_OUT))) {
        stillArriving |= ridesAlong && !left;
      } else if (others.stream().noneMatch(rival -> fitsBetter(rival, tag, shared, layout))) {
        carried.add(tag);
      }
    }
    return new Load(carried, stillArriving);
  }

  /** Whether a forklift on this path could have had a load in the doorway at that time. */
  static boolean withinReach(Path forklift, double timeS) {
    double heardS = Math.max(forklift.first().timeS(), Math.min(forklift.last().timeS(), timeS));
    return Math.abs(timeS - heardS) < 5
        && Math.abs(forklift.at(heardS).positionM()) < SharedMotion.REACH_M + 1;
  }

  private static boolean fitsBetter(Trail rival, Trail tag, SharedMotion shared, Layout layout) {
    if (!rival.subject.forklift()) {
      return false;
    }
    Path path = rival.estimate(false).path();
    return path.first().timeS() < tag.heardS()
        && tag.startS() < path.last().timeS()
        && SharedMotion.of(tag, path, layout).logOdds() > shared.logOdds();
  }
}
