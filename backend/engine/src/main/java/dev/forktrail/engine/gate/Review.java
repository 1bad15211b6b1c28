package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** One look at a gate's open passes: which are over, which wait, and what can be forgotten. */
final class Review {
  /** After this silence a subject has left the beam, and a clear verdict is given. */
  static final double LEFT_S = 1;

  /** After this silence a subject that was on its way out of the beam may come back anywhere. */
  static final double GONE_S = 3;

  /** After this silence the pass is over whatever it shows. Reads can pause for 8 s in a pass. */
  private static final double OVER_S = 10;

  /** A subject that is still heard is looked at every so many steps. */
  private static final int HEARD_EVERY = 10;

  /** The least time between two estimates of a subject that is still heard. */
  private static final double HALTED_LOOK_S = 3;

  private static final double RESTING_LOOK_S = 10;
  private static final double DRIVING_LOOK_S = 40;

  /** A subject has halted inside if it receded this far, and lately by less than this. */
  private static final double INSIDE_M = 1;

  private static final double HALTED_M = 0.1;

  /** Without phase, this fade is the sign that it may be inside. */
  private static final double FADED_DB = 3;

  /** From here on a forklift is through with its whole length. */
  private static final double CLEAR_M = 3;

  /** So long may a subject stand just past the doorway, or a load wait for its forklift. */
  private static final double PATIENCE_S = 120;

  private final Layout layout;
  private final Collection<Trail> trails;
  private final long step;
  private final double nowS;
  private final List<Crossing> crossings = new ArrayList<>();

  /** The trails come forklifts first, so that they claim their loads. */
  Review(Layout layout, Collection<Trail> trails, long step) {
    this.layout = layout;
    this.trails = trails;
    this.step = step;
    nowS = step * Step.SECONDS;
  }

  List<Crossing> run() {

    for (Trail trail : trails) {
      if (silenceS(trail) >= LEFT_S) {
        reviewSilent(trail);
      } else if (step % HEARD_EVERY == 0) {
        reviewHeard(trail);
      }
    }
    trails.removeIf(trail -> trail.reads().isEmpty() && silenceS(trail) >= OVER_S);
    return crossings;
  }

  private void reviewSilent(Trail trail) {
    boolean over = silenceS(trail) >= OVER_S && !mayStillBeClaimed(trail);
    if (!trail.lively()) {
      Parking.tidyStill(trail);
    } else if (over || !mayBeCarried(trail)) {
      Estimate estimate = trail.estimate(true);
      if (over ? Verdicts.worthTelling(estimate) : Verdicts.clear(estimate) && droveOff(estimate)) {
        settle(trail, estimate, over);
        return;
      }
      Parking.tidy(trail, estimate);
      over |= silenceS(trail) >= GONE_S && trail.subject.forklift() && turnedAway(estimate);
      if (over && trail.subject.forklift()) {
        // What rode along with a forklift that did not cross did not cross either.
        Load.of(trail, estimate, moving(trail), layout, nowS)
            .trails()
            .forEach(tag -> tag.close(Action.UNCERTAIN));
      }
    }
    if (over) {
      trail.close(Action.UNCERTAIN);
    }
  }

  private void reviewHeard(Trail trail) {
    if (!trail.lively()) {
      Parking.tidyStill(trail);
      return;
    }
    if (!worthALook(trail)) {
      return;
    }
    trail.lookedS = nowS;
    Estimate estimate = trail.estimate(false);
    Path.Point now = estimate.path().last();
    boolean halted = Math.abs(now.positionM()) > CLEAR_M && now.speedMps() * now.positionM() <= 0;
    boolean due = halted || nowS - trail.restingSinceS > PATIENCE_S || Parking.full(trail);
    if (!(due && Verdicts.clear(estimate) && settle(trail, estimate, false))) {
      Parking.tidy(trail, estimate);
    }
  }

  /** A subject that drives on is estimated once, when it has left. One that halts cannot wait. */
  private boolean worthALook(Trail trail) {
    double unseenS = nowS - Math.max(trail.startS(), trail.lookedS);
    if (unseenS >= DRIVING_LOOK_S || Parking.full(trail)) {
      return true;
    }
    boolean resting = !Double.isNaN(trail.restingSinceS);
    if (unseenS < (resting ? RESTING_LOOK_S : HALTED_LOOK_S) || mayBeCarried(trail)) {
      return false;
    }
    Trend trend = trail.trend();
    int sign = layout.phaseSign.likelier();
    boolean haltedInside = sign * trend.netM() > INSIDE_M && sign * trend.lateM() < HALTED_M;
    return haltedInside
        || (!trend.measured() && trend.fadeDb() > FADED_DB)
        || (unseenS >= RESTING_LOOK_S && trail.stillFor(RESTING_LOOK_S));
  }

  /** A load can fall silent long before its forklift's pass ends, as in a stop past the doorway. */
  private boolean mayStillBeClaimed(Trail tag) {
    return !tag.subject.forklift()
        && !tag.plainlyStill()
        && silenceS(tag) < PATIENCE_S
        && trails.stream()
            .takeWhile(other -> other.subject.forklift())
            .anyMatch(forklift -> forklift.lively() && forklift.overlaps(tag, 0));
  }

  /** Whether a forklift that is under way may yet claim this tag, which spares its estimate. */
  private boolean mayBeCarried(Trail tag) {
    return !tag.subject.forklift()
        && trails.stream()
            .takeWhile(other -> other.subject.forklift())
            .anyMatch(
                forklift ->
                    forklift.overlaps(tag, LEFT_S)
                        && silenceS(forklift) < GONE_S
                        && !forklift.plainlyStill()
                        && !forklift.stillFor(HALTED_LOOK_S));
  }

  /** A subject that fell silent under the antenna, or while standing, may yet come back. */
  private static boolean droveOff(Estimate estimate) {
    Path.Point last = estimate.path().last();
    return estimate.direction() == Action.IN
        ? last.positionM() > CLEAR_M
        : last.positionM() < 0 && last.speedMps() < 0;
  }

  /** An aborted entry or a drive-by, which must not blur the same forklift's next pass. */
  private static boolean turnedAway(Estimate estimate) {
    Path.Point last = estimate.path().last();
    boolean underAntenna =
        estimate.path().through() && last.positionM() > 0 && last.positionM() < Estimate.MOUTH_M;
    return Verdicts.clearlyNone(estimate)
        && last.positionM() * last.speedMps() > 0
        && !underAntenna;
  }

  /** Reports the crossing, unless it must wait for another subject. */
  private boolean settle(Trail leader, Estimate estimate, boolean over) {
    boolean forklift = leader.subject.forklift();
    if (!forklift && silenceS(leader) < PATIENCE_S && awaitsForklift(leader, estimate)) {
      return false;
    }
    Load load = Load.of(leader, estimate, moving(leader), layout, nowS);
    if (load.stillArriving() && !over && silenceS(leader) >= LEFT_S) {
      return false;
    }
    crossings.add(Verdicts.report(leader, estimate, load.trails(), layout));
    Action direction = Verdicts.sure(estimate) ? estimate.direction() : Action.UNCERTAIN;
    layout.phaseSign.learn(estimate.signLogOdds());
    leader.close(direction);
    load.trails().forEach(trail -> trail.close(direction));
    return true;
  }

  private boolean awaitsForklift(Trail tag, Estimate estimate) {
    double doorwayS = estimate.path().inDoorway().timeS();
    return nowS - doorwayS < 2 * PATIENCE_S
        && moving(tag).stream()
            .filter(other -> other.subject.forklift() && other.lively())
            .anyMatch(other -> Load.withinReach(other.estimate(false).path(), doorwayS));
  }

  /** The other subjects that may have moved while this one was heard. */
  private List<Trail> moving(Trail one) {
    return trails.stream()
        .filter(other -> !other.subject.equals(one.subject))
        .filter(other -> other.overlaps(one, OVER_S))
        .filter(other -> !other.plainlyStill())
        .toList();
  }

  private double silenceS(Trail trail) {
    return nowS - trail.heardS();
  }
}
