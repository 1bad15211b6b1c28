package dev.forktrail.engine.pallet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Pallets for a run without a database. */
public final class MemoryPalletStore implements PalletStore {
  private final Map<String, Pallet> bySscc = new HashMap<>();
  private final Map<String, String> ssccByEpc = new HashMap<>();

  @Override
  public Optional<Pallet> bySscc(String sscc) {
    return Optional.ofNullable(bySscc.get(sscc));
  }

  @Override
  public Optional<Pallet> byEpc(String epc) {
    return Optional.ofNullable(ssccByEpc.get(epc))
        .map(bySscc::get)
        .filter(pallet -> epc.equals(pallet.epc()));
  }

  @Override
  public void put(Pallet pallet) {
    bySscc.put(pallet.sscc(), pallet);
    if (pallet.epc() != null) {
      ssccByEpc.put(pallet.epc(), pallet.sscc());
    }
  }
}
