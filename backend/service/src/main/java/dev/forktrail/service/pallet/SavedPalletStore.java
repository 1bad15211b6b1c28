package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.engine.pallet.Shipment;
import java.util.List;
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

  @Override
  public List<Pallet> carriedBy(String forklift) {
    return List.of();
  }

  @Override
  public List<Pallet> inSlot(String slot) {
    return List.of();
  }

  @Override
  public Optional<Doubt> doubt(String id) {
    return Optional.empty();
  }

  @Override
  public List<Doubt> openDoubtsAt(String gate, Doubt.Kind kind) {
    return List.of();
  }

  @Override
  public void put(Doubt doubt) {}

  @Override
  public Optional<Shipment> shipment(String id) {
    return Optional.empty();
  }

  @Override
  public List<Shipment> openShipments() {
    return List.of();
  }

  @Override
  public void put(Shipment shipment) {}

  private Optional<PalletRow> row(String sscc) {
    return PalletRow.findByIdOptional(new PalletRow.Key(site, sscc));
  }
}
