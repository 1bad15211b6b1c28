package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.math.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Post-encroachment time: from one forklift leaving a crossing of paths to the next reaching it.
 */
final class Encroachment {
  static final double LOOK_BACK_S = 10;
  private static final long LOOK_BACK_STEPS = Math.round(LOOK_BACK_S / Body.STEP_S);

  private Encroachment() {}

  /** Looks whether the second's middle crossed the first's path in the step that ends now. */
  static @Nullable Conflict of(Trail firstTrail, Trail secondTrail, Body second, double limitS) {
    Body before = secondTrail.bodies.get(second.step() - 1);
    if (before == null || !second.moves()) {
      return null;
    }
    Body from = null;
    Conflict latest = null;
    for (Body to : firstTrail.between(second.step() - LOOK_BACK_STEPS, second.step())) {
      if (from != null && from.step() + 1 == to.step()) {
        double secondShare = shareUntilLine(before, second, from, to);
        if (secondShare >= 0 && secondShare <= 1) {
          double firstShare = shareUntilLine(from, to, before, second);
          if (firstShare >= 0
              && firstShare <= 1
              && to.moves()
              && Conflict.kindOf(to, second) == NearMiss.Kind.CROSSING) {
            latest = measure(to, second, marginS(firstTrail, secondTrail, second.step()), limitS);
          }
        }
      }
      from = to;
    }
    return latest != null && latest.marginS() < limitS ? latest : null;
  }

  /** How much of the way between two bodies lies before the line through two others. */
  private static double shareUntilLine(Body from, Body to, Body lineFrom, Body lineTo) {
    double lineX = lineTo.x() - lineFrom.x();
    double lineY = lineTo.y() - lineFrom.y();
    return ((lineFrom.x() - from.x()) * lineY - (lineFrom.y() - from.y()) * lineX)
        / ((to.x() - from.x()) * lineY - (to.y() - from.y()) * lineX);
  }

  private static Conflict measure(Body first, Body second, double marginS, double limitS) {
    double deviationS =
        FastMath.length(
            first.deviationM() / first.speedMps(), second.deviationM() / second.speedMps());
    return new Conflict(
        second.timeS(),
        marginS,
        second.placeIn(0),
        NearMiss.Kind.CROSSING,
        FastMath.length(first.vx() - second.vx(), first.vy() - second.vy()),
        Conflict.chanceBelow(limitS - marginS, deviationS));
  }

  /**
   * The least time between the two covering one spot. Speeds change at corners, so none is assumed.
   */
  private static double marginS(Trail firstTrail, Trail secondTrail, long step) {
    double leastS = LOOK_BACK_S;
    for (Body second : secondTrail.between(step - LOOK_BACK_STEPS, step)) {
      for (Body first : firstTrail.between(step - LOOK_BACK_STEPS, second.step())) {
        if (first.touches(second) && Conflict.kindOf(first, second) == NearMiss.Kind.CROSSING) {
          // On average the first leaves half a step later, and the second comes half a step sooner.
          leastS = Math.min(leastS, Math.max(0, second.step() - first.step() - 1) * Body.STEP_S);
        }
      }
    }
    return leastS;
  }
}
