package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStore;
import java.util.Optional;

/** The engine's view of one site's pallets, inside the transaction that saves its events. */
final class SavedPalletStore implements PalletStore {
  private final String site;

  SavedPalletStore(String site) {
    this.site = site;
  }

  @Override
  public Optional<Pallet> bySscc(String sscc) {
    return row(sscc).map(PalletRow::pallet);
  }

  @Override
  public Optional<Pallet> byEpc(String epc) {
    return PalletRow.<PalletRow>find("key.site = ?1 and epc = ?2", site, epc)
        .firstResultOptional()
        .map(PalletRow::pallet);
  }

  @Override
  public void put(Pallet pallet) {
    row(pallet.sscc())
        .ifPresentOrElse(
            row -> row.take(pallet),
            () -> {
              var row = new PalletRow();
              row.key = new PalletRow.Key(site, pallet.sscc());
              row.take(pallet);
              row.persist();
            });
  }

  private Optional<PalletRow> row(String sscc) {
    return PalletRow.findByIdOptional(new PalletRow.Key(site, sscc));
  }
}
