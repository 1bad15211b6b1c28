package dev.forktrail.service.transfer;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Imports access points from a CSV file or a workbook, all or none. */
@Singleton
public class AccessPointImports {
  /** A file's access points as they would be; none if the report has an error. */
  public record Reading(ImportReport report, List<AccessPoint> accessPoints) {}

  private final Sites sites;
  private final SiteChanges changes;
  private final Audit audit;

  AccessPointImports(Sites sites, SiteChanges changes, Audit audit) {
    this.audit = audit;
    this.sites = sites;
    this.changes = changes;
  }

  /** Saves nothing. An empty cell keeps the value of the known access point with its BSSID. */
  public static Reading read(List<AccessPoint> known, byte[] file, ImportOptions options) {
    return read(known, file, options, false);
  }

  private static Reading read(
      List<AccessPoint> known, byte[] file, ImportOptions options, boolean saving) {
    Spreadsheet sheet;
    try {
      sheet = Spreadsheet.read(file, AccessPointRows.COLUMNS, options.encoding());
    } catch (TableException unreadable) {
      return new Reading(
          ImportReport.unreadable(String.valueOf(unreadable.getMessage())), List.of());
    }
    var findings = new Findings(sheet);
    List<AccessPoint> read = new AccessPointRows(sheet, options, known, findings).read();
    boolean clean = findings.isClean();
    return new Reading(findings.report(saving && clean), clean ? read : List.of());
  }

  ImportReport preview(String site, byte[] file, ImportOptions options) {
    return read(sites.require(site).accessPoints(), file, options).report();
  }

  ImportReport save(String site, byte[] file, ImportOptions options, String actor) {
    var report = new AtomicReference<ImportReport>();
    changes.update(
        site,
        model -> {
          Reading reading = read(model.accessPoints(), file, options, true);
          report.set(reading.report());
          Map<String, AccessPoint> merged = new LinkedHashMap<>();
          model.accessPoints().forEach(each -> merged.put(each.bssid(), each));
          reading.accessPoints().forEach(each -> merged.put(each.bssid(), each));
          return model.toBuilder().accessPoints(List.copyOf(merged.values())).build();
        },
        actor);
    return Objects.requireNonNull(report.get()).noted(audit, actor, site, "access points");
  }
}
