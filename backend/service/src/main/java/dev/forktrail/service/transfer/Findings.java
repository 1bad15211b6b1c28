package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.Cell;
import dev.forktrail.recording.table.Spreadsheet;
import dev.forktrail.recording.table.Spreadsheet.Fault;
import dev.forktrail.recording.table.Spreadsheet.Line;
import dev.forktrail.service.transfer.ImportReport.Effect;
import dev.forktrail.service.transfer.ImportReport.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the errors and effects of a file's rows into a report. */
final class Findings {
  private static final int MAX_SHOWN_CHARS = 300;

  private final Spreadsheet sheet;
  private final List<Fault> faults;
  private final Map<Long, Set<String>> faultyColumns = new HashMap<>();
  private final Map<String, Long> firstLines = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes;
  private final Map<Effect, Integer> counts = new EnumMap<>(Effect.class);

  Findings(Spreadsheet sheet) {
    this.sheet = sheet;
    faults = new ArrayList<>(sheet.faults());
    notes = new ArrayList<>(sheet.source().notes());
  }

  /** The cell as the parser reads it; null, and an error, where the parser complains. */
  <T> @Nullable T read(Line row, String column, Function<Cell, @Nullable T> parser) {
    try {
      return parser.apply(row.cell(column));
    } catch (IllegalArgumentException complaint) {
      fault(row, column, String.valueOf(complaint.getMessage()));
      return null;
    }
  }

  /** A cell keeps its first error only, as later ones follow from it. */
  void fault(Line row, String column, String cause) {
    if (faultyColumns.computeIfAbsent(row.number(), line -> new HashSet<>()).add(column)) {
      faults.add(new Fault(row.number(), column, row.cell(column).text(), cause));
    }
  }

  void faultOfFile(String cause) {
    faults.add(new Fault(null, null, null, cause));
  }

  /** Whether no earlier row has this key; if one has, that is an error. */
  boolean isFirst(Line row, String column, String key) {
    Long earlier = firstLines.putIfAbsent(key, row.number());
    if (earlier != null) {
      fault(row, column, "Line " + earlier + " has this one too; keep one of the rows");
    }
    return earlier == null;
  }

  void note(@Nullable String note) {
    if (note != null) {
      notes.add(note);
    }
  }

  /** Counts a row, after all its checks, and tells whether it needs writing. */
  boolean compare(
      Line row, String id, @Nullable Map<String, Object> before, Map<String, Object> after) {
    if (faultyColumns.containsKey(row.number())) {
      return false;
    }
    Effect effect =
        before == null ? Effect.CREATE : before.equals(after) ? Effect.LEAVE : Effect.CHANGE;
    counts.merge(effect, 1, Integer::sum);
    if (entries.size() < ImportReport.MOST_LISTED) {
      entries.add(
          new Entry(
              row.number(),
              id,
              effect,
              after,
              before == null ? List.of() : differences(before, after)));
    }
    return effect != Effect.LEAVE;
  }

  boolean isClean() {
    return faults.isEmpty();
  }

  ImportReport report(boolean saved) {
    Spreadsheet.Source read = sheet.source();
    return new ImportReport(
        saved,
        counts.getOrDefault(Effect.CREATE, 0),
        counts.getOrDefault(Effect.CHANGE, 0),
        counts.getOrDefault(Effect.LEAVE, 0),
        new Spreadsheet.Source(
            read.format(),
            read.sheet(),
            read.encoding(),
            read.separator(),
            read.headerLine(),
            read.columns(),
            read.ignoredColumns(),
            notes),
        entries,
        faults.size(),
        faults.stream()
            .sorted(Comparator.comparingLong(fault -> Objects.requireNonNullElse(fault.line(), 0L)))
            .limit(ImportReport.MOST_LISTED)
            .map(Findings::shortened)
            .toList());
  }

  private static List<String> differences(Map<String, Object> before, Map<String, Object> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(field -> !Objects.equals(before.get(field), after.get(field)))
        .toList();
  }

  private static Fault shortened(Fault fault) {
    String value = fault.value();
    return new Fault(
        fault.line(), fault.column(), value == null ? null : cut(value), cut(fault.cause()));
  }

  private static String cut(String text) {
    return text.length() > MAX_SHOWN_CHARS ? text.substring(0, MAX_SHOWN_CHARS) + "..." : text;
  }
}
