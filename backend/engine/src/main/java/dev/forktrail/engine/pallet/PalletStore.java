package dev.forktrail.engine.pallet;

import dev.forktrail.engine.gs1.Sscc;
import java.util.List;
import java.util.Optional;

/**
 * The stock records of one site. There are too many for a snapshot, so the engine is handed them.
 * Look-ups see earlier puts, and lists come in order of SSCC or id.
 */
public interface PalletStore {
  Optional<Pallet> bySscc(String sscc);

  Optional<Pallet> byEpc(String epc);

  /** The pallet that a tag stands for: the one it was declared for, or the one its SSCC names. */
  default Optional<Pallet> wearing(String epc) {
    return byEpc(epc).or(() -> Sscc.fromEpc(epc).map(this::knownOrNew));
  }

  default Pallet knownOrNew(String sscc) {
    return bySscc(sscc).orElse(Pallet.unplaced(sscc));
  }

  /** Tells that many pallets are about to be looked up, so that a store can fetch them at once. */
  default void expect(List<String> ssccs, List<String> epcs) {}

  List<Pallet> carriedBy(String forklift);

  /** The pallets whose likeliest slot this is. */
  List<Pallet> inSlot(String slot);

  void put(Pallet pallet);

  Optional<Doubt> doubt(String id);

  List<Doubt> openDoubtsAt(String gate, Doubt.Kind kind);

  void put(Doubt doubt);

  Optional<Shipment> shipment(String id);

  List<Shipment> openShipments();

  void put(Shipment shipment);
}
