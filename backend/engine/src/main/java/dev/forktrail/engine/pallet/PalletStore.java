package dev.forktrail.engine.pallet;

import java.util.Optional;

/** The pallets of one site. There are too many for a snapshot, so the engine is handed them. */
public interface PalletStore {
  Optional<Pallet> bySscc(String sscc);

  Optional<Pallet> byEpc(String epc);

  /** Later look-ups must see this state. */
  void put(Pallet pallet);
}
