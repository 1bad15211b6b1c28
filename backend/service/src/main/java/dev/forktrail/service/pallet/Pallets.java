package dev.forktrail.service.pallet;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.service.storage.EventKey;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.storage.Where;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds pallets and their history. Only the engine changes them. */
@Singleton
@Transactional
public class Pallets {
  public PalletStore storeOf(String site) {
    return new SavedPalletStore(site);
  }

  public void saveStep(String site, long id, PalletChanged change) {
    var row = new PalletStepRow();
    row.key = new EventKey(site, id);
    row.sscc = change.pallet().sscc();
    row.time = Times.instant(change.timeS());
    row.zone = change.pallet().place().zone();
    row.evidence = change.evidence();
    row.persist();
  }

  public Optional<PalletView> find(String site, String sscc) {
    return storeOf(site).bySscc(sscc).map(PalletView::of);
  }

  public List<PalletView> list(String site, @Nullable String zone, String afterSscc, int limit) {
    Where where =
        new Where().and("key.site = ?", site).and("key.sscc > ?", afterSscc).and("zone = ?", zone);
    return PalletRow.<PalletRow>find(where.orderBy("key.sscc"), where.values())
        .page(0, limit)
        .list()
        .stream()
        .map(row -> PalletView.of(row.pallet()))
        .toList();
  }

  /** Oldest first. */
  public List<PalletStep> history(String site, String sscc, long afterId, int limit) {
    return PalletStepRow.<PalletStepRow>find(
            "key.site = ?1 and sscc = ?2 and key.id > ?3 order by key.id", site, sscc, afterId)
        .page(0, limit)
        .list()
        .stream()
        .map(PalletStepRow::step)
        .toList();
  }
}
