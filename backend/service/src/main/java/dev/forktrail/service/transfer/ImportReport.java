package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.service.audit.Audit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do. With any error, nothing is saved.
 *
 * @param source how the file was understood; absent where it could not be read at all
 * @param rows the first {@value #MOST_LISTED} rows without an error
 * @param errors the first {@value #MOST_LISTED} of {@code errorCount}, by line
 */
public record ImportReport(
    boolean saved,
    int created,
    int changed,
    int unchanged,
    Spreadsheet.@Nullable Source source,
    List<Entry> rows,
    int errorCount,
    List<Spreadsheet.Fault> errors) {
  public static final int MOST_LISTED = 1_000;

  public enum Effect {
    CREATE,
    CHANGE,
    LEAVE
  }

  /**
   * One row, as it is understood.
   *
   * @param values the fields that have a value afterwards
   * @param changes the fields that differ from what is stored
   */
  public record Entry(
      long line, String id, Effect effect, Map<String, Object> values, List<String> changes) {}

  static ImportReport unreadable(String cause) {
    return new ImportReport(
        false,
        0,
        0,
        0,
        null,
        List.of(),
        1,
        List.of(new Spreadsheet.Fault(null, null, null, cause)));
  }

  /** Enters a saved import in the audit log. */
  ImportReport noted(Audit audit, String actor, String site, String what) {
    if (saved) {
      audit.record(
          actor, site, "import.saved", what, "%d created, %d changed".formatted(created, changed));
    }
    return this;
  }
}
