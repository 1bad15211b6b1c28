package dev.forktrail.engine.pallet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Stock records for a run without a database. */
public final class MemoryPalletStore implements PalletStore {
  private final Map<String, Pallet> pallets = new TreeMap<>();
  private final Map<String, String> ssccByEpc = new HashMap<>();
  private final Map<String, Doubt> doubts = new TreeMap<>();
  private final Map<String, Shipment> shipments = new TreeMap<>();

  public List<Pallet> pallets() {
    return List.copyOf(pallets.values());
  }

  public List<Doubt> openDoubts() {
    return doubts.values().stream().filter(doubt -> doubt.settlement() == null).toList();
  }

  @Override
  public Optional<Pallet> bySscc(String sscc) {
    return Optional.ofNullable(pallets.get(sscc));
  }

  @Override
  public Optional<Pallet> byEpc(String epc) {
    return Optional.ofNullable(ssccByEpc.get(epc))
        .map(pallets::get)
        .filter(pallet -> epc.equals(pallet.epc()));
  }

  @Override
  public List<Pallet> carriedBy(String forklift) {
    return pallets.values().stream()
        .filter(pallet -> forklift.equals(pallet.place().forklift()))
        .toList();
  }

  @Override
  public List<Pallet> inSlot(String slot) {
    return pallets.values().stream()
        .filter(
            pallet ->
                pallet.place().spot() != null && slot.equals(pallet.place().spot().likeliestSlot()))
        .toList();
  }

  @Override
  public void put(Pallet pallet) {
    pallets.put(pallet.sscc(), pallet);
    if (pallet.epc() != null) {
      ssccByEpc.put(pallet.epc(), pallet.sscc());
    }
  }

  @Override
  public Optional<Doubt> doubt(String id) {
    return Optional.ofNullable(doubts.get(id));
  }

  @Override
  public List<Doubt> openDoubtsAt(String gate, Doubt.Kind kind) {
    return openDoubts().stream()
        .filter(doubt -> doubt.kind() == kind && gate.equals(doubt.gate()))
        .toList();
  }

  @Override
  public void put(Doubt doubt) {
    doubts.put(doubt.id(), doubt);
  }

  @Override
  public Optional<Shipment> shipment(String id) {
    return Optional.ofNullable(shipments.get(id));
  }

  @Override
  public List<Shipment> openShipments() {
    return shipments.values().stream().filter(shipment -> !shipment.closed()).toList();
  }

  @Override
  public void put(Shipment shipment) {
    shipments.put(shipment.id(), shipment);
  }
}
