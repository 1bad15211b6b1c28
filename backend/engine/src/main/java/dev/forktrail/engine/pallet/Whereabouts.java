package dev.forktrail.engine.pallet;

import org.jspecify.annotations.Nullable;

/**
 * Where a pallet is.
 *
 * @param zone absent until something has placed it
 * @param forklift the one that has it on its forks
 * @param spot absent while it is carried, and when only its zone is known
 * @param sinceS when this came about; older news does not change it. Dwell time counts from here
 */
public record Whereabouts(
    PalletStatus status,
    @Nullable String zone,
    @Nullable String forklift,
    @Nullable Spot spot,
    double sinceS) {
  public static final Whereabouts NOWHERE =
      new Whereabouts(PalletStatus.EXPECTED, null, null, null, 0);
}
