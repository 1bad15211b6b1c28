package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.PalletStatus;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Which pallets to list; an absent part lets all through.
 *
 * @param restingLongerThan only pallets in the building, on no forklift, that have not moved for
 *     this long
 * @param search any spelling of an SSCC, or any part of an SSCC, article or lot in either case
 */
public record PalletFilter(
    @Nullable String zone,
    @Nullable String slot,
    @Nullable PalletStatus status,
    @Nullable String forklift,
    @Nullable String article,
    @Nullable String lot,
    @Nullable String shipment,
    @Nullable Duration restingLongerThan,
    @Nullable String search) {

  public static final PalletFilter ALL = matching(null);

  public static PalletFilter matching(@Nullable String search) {
    return new PalletFilter(null, null, null, null, null, null, null, null, search);
  }

  public static PalletFilter carriedBy(String forklift) {
    return new PalletFilter(null, null, null, forklift, null, null, null, null, null);
  }
}
