package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import java.util.List;

/**
 * A forklift took up a slot's pallets, or put its load down there.
 *
 * @param timeS when it halted in the slot; it stays for some seconds
 * @param pallets lowest first
 */
public record Lift(double timeS, Kind kind, Forklift forklift, Slot slot, List<Pallet> pallets) {
  public enum Kind {
    LOADED,
    UNLOADED
  }
}
