package dev.forktrail.recording.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes a CSV table with commas and line feeds, the same in every locale. Text that a spreadsheet
 * would run as a formula gets a leading apostrophe, which {@link Row} takes off again.
 */
public final class TableWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@].*", Pattern.DOTALL);
  private static final Pattern RETYPED =
      Pattern.compile(
          "(?is)'.*|0\\d+|\\d{12,}|[\\d.]+e[-+]?\\d+|\\d+([-/.,:]\\d+)+|true|false"
              + "|(\\d+[- ]?)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]?\\d*");

  private final Appendable out;

  /** Writes the header at once. The caller flushes and closes the output. */
  public TableWriter(Appendable out, String... columns) {
    this.out = out;
    row((Object[]) columns);
  }

  /** A cell that holds the value rounded to so many decimals; empty unless it is finite. */
  public static @Nullable BigDecimal rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN)
        : null;
  }

  /**
   * A cell for a code such as 0042 or 3-12, which a spreadsheet would save again as a number or a
   * date. It gets a leading apostrophe, which {@link Cell} takes off again.
   */
  public static @Nullable String code(@Nullable String text) {
    return text != null && RETYPED.matcher(text).matches() && !FORMULA.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /** Writes numbers in plain digits, null and NaN as empty cells, and all else as text. */
  public void row(@Nullable Object... cells) {
    try {
      for (int i = 0; i < cells.length; i++) {
        FORMAT.print(textOf(cells[i]), out, i == 0);
      }
      FORMAT.println(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String unguarded(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }

  private static String textOf(@Nullable Object cell) {
    if (cell instanceof Double value) {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
          : "";
    }
    if (cell instanceof BigDecimal value) {
      return value.toPlainString();
    }
    String text = cell == null ? "" : cell.toString();
    return !(cell instanceof Number) && FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
