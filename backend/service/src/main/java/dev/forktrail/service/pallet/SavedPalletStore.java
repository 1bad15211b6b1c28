package dev.forktrail.service.pallet;

import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.engine.pallet.Shipment;
import dev.forktrail.service.exception.DoubtTable;
import dev.forktrail.service.shipment.ShipmentTable;
import dev.forktrail.service.storage.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * The engine's view of one site's stock, inside the transaction that saves its events. It belongs
 * to the engine's thread, which calls {@link #begin} and {@link #flush} in each transaction.
 */
public final class SavedPalletStore implements PalletStore {
  private final Sql sql;
  private final String site;
  private final LongFunction<Instant> appendedAt;
  private final DoubtTable doubts;
  private final ShipmentTable shipments;
  private PalletBuffer pallets;
  private StepBuffer steps;

  /** {@code appendedAt} tells when the journal took the entry at a position. */
  public SavedPalletStore(Sql sql, String site, LongFunction<Instant> appendedAt) {
    this.appendedAt = appendedAt;
    this.sql = sql;
    this.site = site;
    doubts = new DoubtTable(sql, site);
    shipments = new ShipmentTable(sql, site);
    pallets = new PalletBuffer(sql, site);
    steps = new StepBuffer(sql, site, appendedAt);
  }

  /** Forgets what the last transaction held, as it may have been rolled back. */
  public void begin() {
    pallets = new PalletBuffer(sql, site);
    steps = new StepBuffer(sql, site, appendedAt);
  }

  /** Writes the pallets and steps that are held back. */
  public void flush() {
    pallets.flush();
    steps.flush();
  }

  public PalletStep saveStep(long id, PalletChanged change) {
    return steps.add(id, change);
  }

  public void saveAudit(long id, DoubtChanged change) {
    doubts.noteEvent(id, change.doubt());
  }

  @Override
  public Optional<Pallet> bySscc(String sscc) {
    return pallets.bySscc(sscc);
  }

  @Override
  public Optional<Pallet> byEpc(String epc) {
    return pallets.byEpc(epc);
  }

  @Override
  public void expect(List<String> ssccs, List<String> epcs) {
    pallets.expect(ssccs, epcs);
  }

  @Override
  public List<Pallet> carriedBy(String forklift) {
    return pallets.having("forklift", forklift);
  }

  @Override
  public List<Pallet> inSlot(String slot) {
    return pallets.having("slot", slot);
  }

  @Override
  public void put(Pallet pallet) {
    pallets.put(pallet);
  }

  @Override
  public void put(Doubt doubt) {
    doubts.put(doubt);
  }

  @Override
  public void put(Shipment shipment) {
    shipments.put(shipment);
  }

  @Override
  public Optional<Doubt> doubt(String id) {
    return doubts.find(id);
  }

  @Override
  public List<Doubt> openDoubtsAt(String gate, Doubt.Kind kind) {
    return doubts.openAt(gate, kind);
  }

  @Override
  public Optional<Shipment> shipment(String id) {
    return shipments.find(id);
  }

  @Override
  public List<Shipment> openShipments() {
    return shipments.open();
  }
}
