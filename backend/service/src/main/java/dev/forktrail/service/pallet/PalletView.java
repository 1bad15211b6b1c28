package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A pallet as the API and the dashboard show it.
 *
 * @param since when it came into its zone
 */
public record PalletView(
    String sscc,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable String zone,
    @Nullable Instant since) {
  static PalletView of(Pallet pallet) {
    return new PalletView(
        pallet.sscc(),
        pallet.epc(),
        pallet.goods().article(),
        pallet.goods().lot(),
        pallet.place().zone(),
        pallet.place().zone() == null ? null : Times.instant(pallet.place().sinceS()));
  }
}
