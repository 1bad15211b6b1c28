package dev.forktrail.recording.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives a workbook's cells the text that a person sees in them. */
final class WorkbookCells {
  private static final MathContext EXCEL_PRECISION = new MathContext(15);
  private static final int DAYS_FROM_1900_TO_1904 = 1_462;
  private static final int LAST_SERIAL = 2_958_465;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]");
  private static final Pattern ESCAPE = Pattern.compile("_x000D_", Pattern.LITERAL);

  private final boolean date1904;

  WorkbookCells(boolean date1904) {
    this.date1904 = date1904;
  }

  List<Cell> of(org.dhatim.fastexcel.reader.Row row, int width) {
    return IntStream.range(0, Math.min(width, row.getCellCount()))
        .mapToObj(at -> row.getOptionalCell(at).map(this::of).orElse(Cell.EMPTY))
        .toList();
  }

  private Cell of(org.dhatim.fastexcel.reader.Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(
          number,
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    String formula = cell.getFormula();
    // An empty result and none look alike, but only a formula that holds "" is likely to give one.
    if (text.isEmpty() && formula != null && !formula.contains("\"\"")) {
      return formula.matches("\"[^\"]*\"")
          ? Cell.of("=" + formula)
          : new Cell("=" + formula, Cell.Kind.UNCALCULATED);
    }
    return Cell.of(ESCAPE.matcher(text).replaceAll("\r"));
  }

  private Cell number(BigDecimal number, int formatId, String format) {
    double value = number.doubleValue();
    if (isDate(formatId, format) && value >= 1 && value <= LAST_SERIAL) {
      long serial = (long) value + (date1904 ? DAYS_FROM_1900_TO_1904 : 0);
      return Cell.of(DateSpellings.ofSerial(serial).toString());
    }
    String text =
        Math.abs(number.scale()) > 100
            ? Double.toString(value)
            : number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
    if (format.matches("0+") && text.matches("\\d+")) {
      text = "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    return new Cell(text, Cell.Kind.NUMBER);
  }

  /** The ids are those of the built-in date formats in ECMA-376 part 1, 18.8.30. */
  private static boolean isDate(int id, String format) {
    return (id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || (id >= 50 && id <= 58)
        || (id > 58
            && !format.equalsIgnoreCase("Standard")
            && DATE_PART.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
