package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import java.util.ArrayList;
import java.util.List;

/**
 * The tags that moved with a leader, which is a forklift or else the first tag of a stack.
 *
 * @param stillArriving a tag that seems to ride along is still heard and not yet through
 */
record Load(List<Trail> trails, boolean stillArriving) {
  private static final double RIDES_ALONG_LOG_ODDS = 2;

  /** A forklift that passes a parked tag shades it, which looks a little like a ride. */
  private static final double RIDES_ALONG_EACH = 0.08;

  private static final double MOST_SHADE = 5;

  /** With these odds and this small a misfit, a tag needs no estimate of its own. */
  private static final double PLAIN_LOG_ODDS = 10;

  private static final double PLAIN_MISFIT = 1.5;

  /** A weak tag at speed gives too few sightings for good odds. */
  private static final int BRIEF_SIGHTINGS = 25;

  /** A tag further than this from a forklift is left to another that is still passing. */
  private static final double FORKS_M = 2.6;

  /** How much better, in nats and for each sighting, a path of its own may explain a load. */
  private static final double OWN_PATH_MARGIN = 8;

  private static final double OWN_PATH_MARGIN_EACH = 0.4;

  /** Without a forklift, tags are one load only if they are on about the same spot. */
  private static final double STACK_M = 1.5;

  static Load of(Trail leader, Estimate led, List<Trail> others, Layout layout, double nowS) {
    List<Trail> carried = new ArrayList<>();
    boolean stillArriving = false;
    for (Trail tag : others.stream().filter(other -> !other.subject.forklift()).toList()) {
      boolean left = nowS - tag.heardS() >= Review.LEFT_S;
      SharedMotion shared = SharedMotion.of(tag, led, layout);
      if (!leader.subject.forklift()) {
        boolean onTop =
            shared.logOdds() > PLAIN_LOG_ODDS
                && fits(shared)
                && Math.abs(shared.offsetM()) < STACK_M;
        if (onTop || (tag.lively() && stacked(tag.estimate(left), led))) {
          carried.add(tag);
        }
        continue;
      }

      if (!rides(tag, left, shared, led)) {
        stillArriving |= ridesAlong(shared) && !left;
      } else if (others.stream().noneMatch(rival -> fitsBetter(rival, tag, shared, layout, nowS))) {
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

  private static boolean rides(Trail tag, boolean left, SharedMotion shared, Estimate led) {
    boolean onlyArriving = tag.startS() > led.path().last().timeS() - Review.LEFT_S / 2;
    if (shared.sightings() == 0 || onlyArriving) {
      return false;
    }
    if (ridesAlong(shared) && shared.logOdds() > PLAIN_LOG_ODDS && fits(shared)) {
      return true;
    }
    boolean companion = left && cameAndWentWith(tag, led);
    if (companion && shared.logOdds() > 0 && fits(shared) && shared.sightings() < BRIEF_SIGHTINGS) {
      return true;
    }
    if (!tag.lively() && !ridesAlong(shared)) {
      return false;
    }
    Estimate own = tag.estimate(left);
    boolean crossedWith =
        Verdicts.worthTelling(led)
            && own.chanceOf(led.direction()) > 0.5
            && apartM(own, led) < SharedMotion.REACH_M + 1;
    double margin = OWN_PATH_MARGIN + OWN_PATH_MARGIN_EACH * shared.sightings();
    return crossedWith
        || ((ridesAlong(shared) || (companion && movedUnopposed(tag, own, led)))
            && shared.logLikelihood() > own.logEvidence() - margin);
  }

  /**
   * At speed the phase aliases, but a moving tag that is heard only with a forklift is its load.
   */
  private static boolean cameAndWentWith(Trail tag, Estimate led) {
    return tag.arrived()
        && tag.startS() > led.path().first().timeS() - 2 * Review.LEFT_S
        && tag.heardS() < led.path().last().timeS() + 2 * Review.LEFT_S;
  }

  private static boolean movedUnopposed(Trail tag, Estimate own, Estimate led) {
    int against = led.direction() == Action.IN ? -1 : 1;
    return tag.trend().heading(led.phaseSign()) != against
        && tag.trend().measured()
        && tag.trend().totalM() > 1
        && own.inward() + own.outward() - own.chanceOf(led.direction()) < Verdicts.SURE;
  }

  private static boolean fits(SharedMotion shared) {
    return -shared.logLikelihood() < PLAIN_MISFIT * shared.sightings();
  }

  private static boolean stacked(Estimate own, Estimate led) {
    return own.chanceOf(led.direction()) >= Verdicts.SURE && apartM(own, led) < STACK_M;
  }

  private static boolean ridesAlong(SharedMotion shared) {
    return shared.logOdds()
        > RIDES_ALONG_LOG_ODDS + Math.min(MOST_SHADE, RIDES_ALONG_EACH * shared.sightings());
  }

  /** How far the leader was from the doorway when the tag was in it. */
  private static double apartM(Estimate own, Estimate led) {
    return Math.abs(led.path().at(own.path().inDoorway().timeS()).positionM());
  }

  private static boolean fitsBetter(
      Trail rival, Trail tag, SharedMotion shared, Layout layout, double nowS) {
    if (!rival.subject.forklift() || !rival.overlaps(tag, 0) || !rival.lively()) {
      return false;
    }
    boolean left = nowS - rival.heardS() >= Review.LEFT_S;
    if (!left && Math.abs(shared.offsetM()) > FORKS_M) {
      return true;
    }
    Estimate other = rival.estimate(left);
    return SharedMotion.of(tag, other, layout).logOdds() > shared.logOdds();
  }
}
