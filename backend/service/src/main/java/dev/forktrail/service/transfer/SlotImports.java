package dev.forktrail.service.transfer;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Imports slots from a CSV file or a workbook into the site model, all or none. */
@Singleton
public class SlotImports {
  private final Sites sites;
  private final SiteChanges changes;
  private final Audit audit;

  SlotImports(Sites sites, SiteChanges changes, Audit audit) {
    this.audit = audit;
    this.sites = sites;
    this.changes = changes;
  }

  /** What {@link #save} would do now. */
  public ImportReport preview(String site, byte[] file, ImportOptions options) {
    return run(site, file, options, null);
  }

  /** Saves every row, or none if the report has an error. */
  public ImportReport save(String site, byte[] file, ImportOptions options, String actor) {
    return run(site, file, options, actor).noted(audit, actor, site, "slots");
  }

  private ImportReport run(
      String site, byte[] file, ImportOptions options, @Nullable String actor) {
    Spreadsheet sheet;
    try {
      sheet = Spreadsheet.read(file, Columns.SLOTS, options.encoding());
    } catch (TableException unreadable) {
      return ImportReport.unreadable(String.valueOf(unreadable.getMessage()));
    }
    var findings = new Findings(sheet);
    UnaryOperator<SiteModel> merge =
        model -> {
          SiteModel merged = new SlotRows(sheet, options, model, findings).merged();
          return findings.isClean() ? merged : model;
        };
    if (actor == null) {
      var unused = merge.apply(sites.require(site));
    } else {
      changes.update(site, merge, actor);
    }
    return findings.report(actor != null && findings.isClean());
  }
}
