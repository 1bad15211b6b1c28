package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.NearMiss;
import java.util.List;

/**
 * Post-encroachment time: from one forklift leaving a spot to another reaching it, across its path.
 * This is a candidate, which holds if the two bodies cover one spot.
 *
 * @param one with {@code other}, in the pair's order; either may be the earlier
 */
record Encroachment(Body one, Body other) {
  /** Adds the first's recent bodies that come within the error of where the second is now. */
  static void collect(
      Trail first, Body second, double limitS, double errorM, List<Encroachment> found) {
    long steps = (long) Math.ceil(limitS / Body.STEP_S - 1e-6);
    if (steps == 0 || !second.moves()) {
      return;
    }
    for (long step = second.step() - steps; step < second.step(); step++) {
      Body earlier = first.at(step);
      if (earlier != null
          && earlier.moves()
          && Conflict.kindOf(earlier, second) == NearMiss.Kind.CROSSING
          && earlier.overlapM(second) > -errorM) {
        boolean inOrder = earlier.forklift().compareTo(second.forklift()) < 0;
        found.add(inOrder ? new Encroachment(earlier, second) : new Encroachment(second, earlier));
      }
    }
  }

  Conflict conflict() {
    Body later = one.step() > other.step() ? one : other;
    // On average the first leaves half a step later, and the second comes half a step sooner.
    double marginS = (Math.abs(one.step() - other.step()) - 1) * Body.STEP_S;
    return new Conflict(
        later.timeS(), marginS, later.placeIn(0), NearMiss.Kind.CROSSING, one.closingMps(other));
  }
}
