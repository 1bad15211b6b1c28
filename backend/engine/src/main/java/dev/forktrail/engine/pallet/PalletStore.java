package dev.forktrail.engine.pallet;

import dev.forktrail.engine.gs1.Sscc;
import java.util.Optional;

/** The pallets of one site. There are too many for a snapshot, so the engine is handed them. */
public interface PalletStore {
  Optional<Pallet> bySscc(String sscc);

  Optional<Pallet> byEpc(String epc);

  /** The pallet that a tag stands for: the one it was declared for, or the one its SSCC names. */
  default Optional<Pallet> wearing(String epc) {
    return byEpc(epc)
        .or(() -> Sscc.fromEpc(epc).map(sscc -> bySscc(sscc).orElse(Pallet.unplaced(sscc))));
  }

  /** Later look-ups must see this state. */
  void put(Pallet pallet);
}
