package dev.forktrail.service.pallet;

import dev.forktrail.engine.gs1.Epc;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.api.Given;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a writer's pallets into the engine's items, and names every fault on the way. */
final class PalletCheck {
  final List<PalletWrites.Fault> faults = new ArrayList<>();
  final List<PutPallets.Item> items = new ArrayList<>();

  private final SiteModel site;
  private final Map<String, Slot> slots = new HashMap<>();
  private final Set<String> ssccs = new HashSet<>();
  private final Set<String> epcs = new HashSet<>();

  PalletCheck(SiteModel site, List<PalletInput> inputs) {
    this.site = site;
    site.slots().forEach(slot -> slots.put(slot.id(), slot));
    for (int i = 0; i < inputs.size(); i++) {
      take(i, inputs.get(i));
    }
  }

  private void take(int index, PalletInput input) {
    String sscc = parsed(index, "sscc", input.sscc(), Sscc::parse);
    if (sscc != null && !ssccs.add(sscc)) {
      fault(index, "sscc", "Pallet " + sscc + " is listed more than once");
    }
    String epc = parsed(index, "epc", input.epc(), Epc::parse);
    if (epc != null) {
      checkTag(index, epc, sscc);
    }
    LocalDate bestBefore = input.bestBefore();
    if (bestBefore != null && (bestBefore.getYear() < 1 || bestBefore.getYear() > 9999)) {
      fault(index, "bestBefore", "Expected a date such as 2026-03-01, but got " + bestBefore);
    }
    var goods =
        new Goods(
            parsed(index, "article", input.article(), Given::storableText),
            parsed(index, "lot", input.lot(), Given::storableText),
            bestBefore);
    checkPlace(index, input.zone(), input.slot());
    if (sscc != null) {
      items.add(new PutPallets.Item(sscc, epc, goods, input.zone(), input.slot()));
    }
  }

  private void checkTag(int index, String epc, @Nullable String sscc) {
    String encoded = Sscc.fromEpc(epc).orElse(null);
    if (sscc != null && encoded != null && !encoded.equals(sscc)) {
      fault(index, "epc", "This EPC encodes another SSCC, " + encoded);
    } else if (!epcs.add(epc)) {
      fault(index, "epc", "Tag " + epc + " is listed more than once");
    }
  }

  private void checkPlace(int index, @Nullable String zone, @Nullable String slotId) {
    Slot slot = slotId == null ? null : slots.get(slotId);
    if (zone != null && site.zone(zone).isEmpty()) {
      fault(index, "zone", "There is no zone '" + zone + "'");
    } else if (zone != null && site.zone(zone).filter(Zone::holdsPallets).isEmpty()) {
      fault(index, "zone", Zone.holdsNoPallets(zone));
    } else if (zone != null && slot != null && !slot.zone().equals(zone)) {
      fault(
          index,
          "slot",
          "Slot '" + slotId + "' is in zone '" + slot.zone() + "', not '" + zone + "'");
    }
    if (slotId != null && slot == null) {
      fault(index, "slot", "There is no slot '" + slotId + "'");
    }
  }

  private @Nullable String parsed(
      int index, String field, @Nullable String text, UnaryOperator<String> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (IllegalArgumentException complaint) {
      fault(index, field, String.valueOf(complaint.getMessage()));
      return null;
    }
  }

  private void fault(int index, String field, String detail) {
    faults.add(new PalletWrites.Fault(index, field, detail));
  }
}
