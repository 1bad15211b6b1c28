package dev.forktrail.engine.pallet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a pallet was put down.
 *
 * @param radiusM holds the true place 95% of the time
 * @param slots the likeliest first, then the runners-up; empty on open floor
 */
public record Spot(double x, double y, double radiusM, List<Candidate> slots) {
  /** A slot that the pallet may be in. */
  public record Candidate(String slot, double probability) {}

  public Spot {
    slots = List.copyOf(slots);
  }

  public @Nullable String likeliestSlot() {
    return slots.isEmpty() ? null : slots.get(0).slot();
  }
}
