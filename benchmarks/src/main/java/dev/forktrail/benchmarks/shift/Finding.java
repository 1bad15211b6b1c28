package dev.forktrail.benchmarks.shift;

import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.simulator.layout.Vec;
import java.util.List;

/**
 * What the records said of a pallet some time after a move.
 *
 * @param doubts the open exceptions that named it then
 */
record Finding(Move move, Whereabouts recorded, List<Doubt> doubts) {
  static final double NEAR_M = 1.5;

  /** An exception may be dated to the forklift's approach. */
  private static final double APPROACH_S = 10;

  boolean inRightZone() {
    return move.zone().equals(recorded.zone());
  }

  /** Infinite for a pallet without a spot. */
  double errorM() {
    Spot spot = recorded.spot();
    return spot == null
        ? Double.POSITIVE_INFINITY
        : move.position().distanceTo(new Vec(spot.x(), spot.y()));
  }

  boolean isNear() {
    return errorM() <= NEAR_M;
  }

  boolean isWithinRadius() {
    return recorded.spot() != null && errorM() <= recorded.spot().radiusM();
  }

  boolean inRightSlot() {
    return recorded.spot() != null && move.slot().equals(recorded.spot().likeliestSlot());
  }

  boolean slotIsACandidate() {
    return recorded.spot() != null
        && recorded.spot().slots().stream().anyMatch(each -> each.slot().equals(move.slot()));
  }

  /** Nobody settles exceptions here, so one left from an earlier move proves nothing. */
  boolean isFlagged() {
    return doubts.stream()
        .anyMatch(doubt -> doubt.timeS() - Floor.START_S >= move.loadedS() - APPROACH_S);
  }
}
