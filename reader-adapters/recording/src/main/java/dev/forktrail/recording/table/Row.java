package dev.forktrail.recording.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row of a table. An empty cell, or a column that the table lacks, means "not measured". */
public final class Row {
  private static final int MAX_SHOWN_CHARS = 60;
  private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?\\d{1,3}(,\\d{3})+\\.\\d*");
  private static final Pattern OTHER_GROUPS =
      Pattern.compile("[-+]?\\d{1,3}([. '\u2019]\\d{3})+,\\d*");

  private final String file;
  private final long line;
  private final Header header;
  private final String[] cells;

  Row(String file, long line, Header header, String[] cells) {
    this.file = file;
    this.line = line;
    this.header = header;
    this.cells = cells;
  }

  /** The line of the file on which the row starts, from 1. */
  public long line() {
    return line;
  }

  public boolean has(String column) {
    return optionalText(column) != null;
  }

  public String text(String column) {
    String text = optionalText(column);
    if (text == null) {
      throw error(column, "needs a value");
    }
    return text;
  }

  public @Nullable String optionalText(String column) {
    int index = header.indexOf(file, column);
    String text = index < 0 || index >= cells.length ? "" : trim(cells[index]);
    return text.isEmpty() ? null : TableWriter.unguarded(text);
  }

  /** A finite number, written with a decimal point or a decimal comma. */
  public double number(String column) {
    String text = withDecimalPoint(text(column).replace('\u2212', '-'));
    try {
      // Java alone would also take "1f", "0x1p3" and "Infinity".
      double value = Double.parseDouble(text);
      if (Double.isFinite(value) && text.chars().allMatch(c -> c <= '9' || c == 'e' || c == 'E')) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw error(column, "is not a number");
    }
    throw error(column, "is not a number");
  }

  /** The number, or NaN when it was not measured. */
  public double optionalNumber(String column) {
    String text = optionalText(column);
    return text == null || text.equalsIgnoreCase("NaN") ? Double.NaN : number(column);
  }

  public int integer(String column) {
    double value = number(column);
    if (value != (int) value) {
      throw error(column, "is not a whole number of up to nine digits");
    }
    return (int) value;
  }

  public int optionalInteger(String column, int otherwise) {
    return Double.isNaN(optionalNumber(column)) ? otherwise : integer(column);
  }

  /** An error to throw that names file, line, column and value, then the problem: "is odd". */
  public TableException error(String column, String problem) {
    String text = optionalText(column);
    String value = text == null ? "the empty cell" : "'" + shown(text) + "'";
    return new TableException(
        "%s, line %s, column %s: %s %s".formatted(file, line, column, value, problem));
  }

  boolean holdsData() {
    if (header.isComment(cells)) {
      return false;
    }
    int used = cells.length;
    while (used > 0 && trim(cells[used - 1]).isEmpty()) {
      used--;
    }
    if (used > header.width()) {
      throw new TableException(
          "%s, line %s: the row has %s cells but the header has %s; put quotes around a value that holds the separator"
              .formatted(file, line, used, header.width()));
    }
    return used > 0 && !header.matches(cells);
  }

  static String trim(String cell) {
    return cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\uFEFF', ' ').strip();
  }

  private static String withDecimalPoint(String text) {
    if (text.indexOf(',') < 0) {
      return text;
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return text.replace(",", "");
    }
    boolean grouped = OTHER_GROUPS.matcher(text).matches();
    return (grouped ? text.replaceAll("[. '\u2019]", "") : text).replace(',', '.');
  }

  private static String shown(String text) {
    boolean cut = text.length() > MAX_SHOWN_CHARS;
    return (cut ? text.substring(0, MAX_SHOWN_CHARS) + "..." : text).replaceAll("\\p{Cc}", " ");
  }
}
