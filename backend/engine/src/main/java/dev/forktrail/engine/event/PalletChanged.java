package dev.forktrail.engine.event;

import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.Whereabouts;
import org.jspecify.annotations.Nullable;

/**
 * One step in a pallet's life.
 *
 * @param pallet its state afterwards
 * @param before where it was
 * @param gate the gate that it crossed in this step
 * @param shipment the shipment that it left with
 * @param correctsS the time of this pallet's earlier step that a person has declared wrong
 * @param evidence why, in words for a person
 */
public record PalletChanged(
    double timeS,
    Pallet pallet,
    Whereabouts before,
    Cause cause,
    @Nullable String gate,
    @Nullable String shipment,
    @Nullable Double correctsS,
    String evidence)
    implements Event {
  public enum Cause {
    /** By the WMS or an import. It may change the goods alone. */
    WRITTEN,
    CROSSED,
    LOADED,
    UNLOADED,
    /** The smoothed track has sharpened the spot of the last unloading. */
    REFINED,
    /** A person settled an exception. */
    SETTLED
  }
}
