package dev.forktrail.service.transfer;

import dev.forktrail.engine.gs1.Epc;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Cell;
import dev.forktrail.recording.table.Dates;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Line;
import dev.forktrail.service.pallet.PalletInput;
import dev.forktrail.service.pallet.PalletView;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a file into what is to be written of each pallet. */
final class PalletRows {

  private final Spreadsheet sheet;
  private final Findings findings;
  private final Dates dates;
  private final Names zones;
  private final Names slots;
  private final Map<String, String> zoneOfSlot = new HashMap<>();

  PalletRows(Spreadsheet sheet, ImportOptions options, SiteModel site, Findings findings) {
    this.sheet = sheet;
    this.findings = findings;
    dates = new Dates(sheet, "bestBefore", options.dateOrder());
    zones = Names.ofZones(site);
    slots = Names.ofSlots(site);
    site.slots().forEach(slot -> zoneOfSlot.put(slot.id(), slot.zone()));
    findings.note(dates.understanding());
  }

  /** Empty where the row has none that can be used. */
  String sscc(Line row) {
    String sscc = findings.read(row, "sscc", PalletRows::parseSscc);
    return sscc != null && findings.isFirst(row, "sscc", sscc) ? sscc : "";
  }

  PalletInput input(Line row, String sscc, PalletView known) {
    String zone = findings.read(row, "zone", zones::resolve);
    String slot = findings.read(row, "slot", slots::resolve);
    // A place that is merely repeated needs no check: its slot may have left the model since.
    boolean stays =
        (zone == null || zone.equals(known.zone())) && (slot == null || slot.equals(known.slot()));
    return new PalletInput(
        sscc,
        findings.read(row, "epc", PalletRows::parseEpc),
        text(row, "article", known.article()),
        text(row, "lot", known.lot()),
        sheet.has("bestBefore") ? findings.read(row, "bestBefore", dates::of) : known.bestBefore(),
        stays ? null : zone,
        stays ? null : slot);
  }

  Map<String, Object> after(PalletInput input, PalletView known) {
    boolean stays = input.zone() == null && input.slot() == null;
    return values(
        new PalletInput(
            input.sscc(),
            input.epc() == null ? known.epc() : input.epc(),
            input.article(),
            input.lot(),
            input.bestBefore(),
            stays ? known.zone() : zoneOfSlot.getOrDefault(input.slot(), input.zone()),
            stays ? known.slot() : input.slot()));
  }

  static Map<String, Object> before(PalletView known) {
    return values(
        new PalletInput(
            known.sscc(),
            known.epc(),
            known.article(),
            known.lot(),
            known.bestBefore(),
            known.zone(),
            known.slot()));
  }

  private static Map<String, Object> values(PalletInput pallet) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.compute("epc", (field, none) -> pallet.epc());
    values.compute("article", (field, none) -> pallet.article());
    values.compute("lot", (field, none) -> pallet.lot());
    values.compute("bestBefore", (field, none) -> pallet.bestBefore());
    values.compute("zone", (field, none) -> pallet.zone());
    values.compute("slot", (field, none) -> pallet.slot());
    return values;
  }

  /** Stored text stays where the file differs from it only in what a file cannot carry. */
  private @Nullable String text(Line row, String column, @Nullable String known) {
    if (!sheet.has(column) || (known != null && Cell.tidy(known).equals(row.cell(column).text()))) {
      return known;
    }
    return findings.read(row, column, cell -> cell.isEmpty() ? null : cell.code());
  }

  /** Readers' tools show an EPC in groups, or after 0x. */
  private static @Nullable String parseEpc(Cell cell) {
    String hex = cell.code().replaceAll("^0[xX]|[ :-]", "");
    return cell.isEmpty() ? null : Epc.parse(hex.matches("\\p{XDigit}+") ? hex : cell.text());
  }

  private static String parseSscc(Cell cell) {
    if (cell.kind() == Cell.Kind.NUMBER) {
      throw new IllegalArgumentException(
          "Excel holds this SSCC as a number, which keeps only 15 of its 18 digits;"
              + " format the column as Text, and enter the SSCCs again from their source");
    }
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("A pallet needs an SSCC");
    }
    return Sscc.parse(cell.folded());
  }
}
