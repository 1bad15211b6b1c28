package dev.forktrail.service.transfer;

import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Line;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.pallet.PalletInput;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.PalletWrites;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Imports pallets from a CSV file or a workbook, all or none. */
@Singleton
public class PalletImports {
  private static final PalletView UNKNOWN =
      PalletView.of(new Pallet("", null, Goods.UNKNOWN, Whereabouts.NOWHERE));

  /** Holds nothing of the sheet, whose memory is needed for the save. */
  private record Plan(ImportReport report, List<PalletInput> changed) {}

  private final Sites sites;
  private final Pallets pallets;
  private final PalletWrites writes;
  private final Audit audit;

  PalletImports(Sites sites, Pallets pallets, PalletWrites writes, Audit audit) {
    this.audit = audit;
    this.sites = sites;
    this.pallets = pallets;
    this.writes = writes;
  }

  /** What {@link #save} would do now. */
  public ImportReport preview(String site, byte[] file, ImportOptions options) {
    return plan(site, file, options, false).report();
  }

  /** Saves every row, or none if the report has an error. */
  public ImportReport save(String site, byte[] file, ImportOptions options, String actor) {
    Plan plan = plan(site, file, options, true);
    if (plan.report().saved()) {
      writes.putAll(site, actor, plan.changed());
    }
    return plan.report().noted(audit, actor, site, "pallets");
  }

  private Plan plan(String site, byte[] file, ImportOptions options, boolean saving) {
    SiteModel model = sites.require(site);
    Spreadsheet sheet;
    try {
      sheet = Spreadsheet.read(file, Columns.PALLETS, options.encoding());
    } catch (TableException unreadable) {
      return new Plan(ImportReport.unreadable(String.valueOf(unreadable.getMessage())), List.of());
    }
    var findings = new Findings(sheet);
    List<PalletInput> changed =
        changes(site, sheet.rows(), new PalletRows(sheet, options, model, findings), findings);
    return new Plan(findings.report(saving && findings.isClean()), changed);
  }

  private List<PalletInput> changes(
      String site, List<Line> lines, PalletRows rows, Findings findings) {
    List<String> ssccs = lines.stream().map(rows::sscc).toList();
    Map<String, PalletView> known = new HashMap<>();
    pallets.findAll(site, ssccs).forEach(pallet -> known.put(pallet.sscc(), pallet));
    List<PalletInput> inputs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      inputs.add(rows.input(lines.get(i), ssccs.get(i), known.getOrDefault(ssccs.get(i), UNKNOWN)));
    }
    writes
        .check(site, inputs)
        .forEach(fault -> findings.fault(lines.get(fault.index()), fault.field(), fault.detail()));
    List<PalletInput> changed = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      PalletInput input = inputs.get(i);
      PalletView stored = known.get(input.sscc());
      if (findings.compare(
          lines.get(i),
          input.sscc(),
          stored == null ? null : PalletRows.before(stored),
          rows.after(input, stored == null ? UNKNOWN : stored))) {
        changed.add(input);
      }
    }
    return changed;
  }
}
