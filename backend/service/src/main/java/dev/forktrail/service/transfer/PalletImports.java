package dev.forktrail.service.transfer;

import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Line;
import dev.forktrail.recording.table.TableException;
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
import org.jspecify.annotations.Nullable;

/** Imports pallets from a CSV file or a workbook, all or none. */
@Singleton
public class PalletImports {
  private static final PalletView UNKNOWN =
      PalletView.of(new Pallet("", null, Goods.UNKNOWN, Whereabouts.NOWHERE));

  private final Sites sites;
  private final Pallets pallets;
  private final PalletWrites writes;

  PalletImports(Sites sites, Pallets pallets, PalletWrites writes) {
    this.sites = sites;
    this.pallets = pallets;
    this.writes = writes;
  }

  /** What {@link #save} would do now. */
  public ImportReport preview(String site, byte[] file, ImportOptions options) {
    return run(site, file, options, null);
  }

  /** Saves every row, or none if the report has an error. */
  public ImportReport save(String site, byte[] file, ImportOptions options, String actor) {
    return run(site, file, options, actor);
  }

  private ImportReport run(
      String site, byte[] file, ImportOptions options, @Nullable String actor) {
    SiteModel model = sites.require(site);
    Spreadsheet sheet;
    try {
      sheet = Spreadsheet.read(file, Columns.PALLETS, options.encoding());
    } catch (TableException unreadable) {
      return ImportReport.unreadable(String.valueOf(unreadable.getMessage()));
    }
    var findings = new Findings(sheet);
    List<PalletInput> changed =
        changes(site, sheet.rows(), new PalletRows(sheet, options, model, findings), findings);
    if (actor == null || !findings.isClean()) {
      return findings.report(false);
    }
    writes.putAll(site, actor, changed);
    return findings.report(true);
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
