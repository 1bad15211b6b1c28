package dev.forktrail.recording.table;

import dev.forktrail.recording.table.Spreadsheet.Fault;
import dev.forktrail.recording.table.Spreadsheet.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the rows below a header, without those that are no data. */
final class Body {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?total[es]?|totaal|sum|summe|gesamt|gesamtergebnis):?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(|-|m|met(er|re)s?|pcs|pallets|units?|text|date|[ymd./-]{6,10})[)\\]]?");

  private static final int RECENT_CELLS = 1 << 14;
  private static final int MOST_KEPT_CHARS = 16_000_000;

  final List<Line> rows = new ArrayList<>();
  final List<Fault> faults = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  private final Headings headings;
  private final Cell[] recent = new Cell[RECENT_CELLS];
  private long keptChars;
  private boolean endsInTotal;

  Body(Headings headings) {
    headings.check();
    this.headings = headings;
  }

  void add(long line, List<Cell> cells) {
    Map<String, Cell> known = new HashMap<>();
    headings.positions.forEach(
        (column, at) -> {
          if (at < cells.size() && !cells.get(at).isEmpty()) {
            known.put(column, kept(cells.get(at)));
          }
        });
    String first = cells.stream().filter(c -> !c.isEmpty()).findFirst().orElse(Cell.EMPTY).text();
    var row = new Line(line, Map.copyOf(known));
    String key = row.cell(headings.key()).text();
    if (known.isEmpty() || first.equals("```") || first.equals("\u001A") || repeatsHeader(row)) {
      return;
    }
    if (rows.isEmpty()
        && key.isEmpty()
        && known.values().stream().allMatch(cell -> UNIT.matcher(cell.text()).matches())) {
      notes.add("Line " + line + " was skipped as a row of units");
      return;
    }
    endsInTotal = TOTAL.matcher(first).matches() && (key.isEmpty() || key.equals(first));
    rows.add(row);
    checkSize(endsInTotal ? 1 : 0);
  }

  /** Articles, zones and dates repeat, and sharing their cells saves much memory. */
  private Cell kept(Cell cell) {
    int place = cell.text().hashCode() & (RECENT_CELLS - 1);
    if (!cell.equals(recent[place])) {
      recent[place] = cell;
      keptChars += cell.text().length();
    }
    if (keptChars > MOST_KEPT_CHARS) {
      throw new TableException("The file's cells hold more than 16 million characters; split it");
    }
    return recent[place];
  }

  void refuse(Fault fault) {
    faults.add(fault);
    checkSize(0);
  }

  Spreadsheet finish(
      String format,
      @Nullable String sheet,
      @Nullable String encoding,
      @Nullable String separator) {
    if (endsInTotal) {
      notes.add(
          "Line " + rows.remove(rows.size() - 1).number() + " was skipped as a row of totals");
    }
    return new Spreadsheet(
        new Spreadsheet.Source(
            format,
            sheet,
            encoding,
            separator,
            headings.line,
            headings.understood(),
            headings.ignored(),
            notes),
        rows,
        faults);
  }

  private boolean repeatsHeader(Line row) {
    return headings.positions.entrySet().stream()
        .allMatch(
            at ->
                row.cell(at.getKey()).text().equalsIgnoreCase(headings.titles.get(at.getValue())));
  }

  private void checkSize(int uncounted) {
    if (rows.size() + faults.size() - uncounted > Spreadsheet.MAX_ROWS) {
      throw new TableException(
          "The file has more than " + Spreadsheet.MAX_ROWS + " rows; split it");
    }
  }
}
