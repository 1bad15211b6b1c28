package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One forklift's part in a staged encounter, from rest to rest.
 *
 * @param cue both forklifts pass their cues at the same moment
 * @param slot where it ends, if not in a lane
 */
record Role(List<Vec> corners, double cruiseMps, Vec cue, Braking braking, @Nullable Slot slot) {
  /** Slows from this far past the cue, and keeps the lower speed for a while. */
  record Braking(double afterM, double mps2, double toMps, double holdS) {
    static final Braking NONE = new Braking(Double.POSITIVE_INFINITY, 0, 0, 0);
  }

  Role(List<Vec> corners, double cruiseMps, Vec cue, Braking braking) {
    this(corners, cruiseMps, cue, braking, null);
  }
}
