package dev.forktrail.recording.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The row that names the columns. Only letters and digits count, so "Time (s)" is time_s. */
final class Header {

  private static final int REPEATED = -2;
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final char separator;
  private final int line;
  private final List<String> names;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** By the name as asked for, which spares normalising it for every cell. */
  private final Map<String, Integer> asked = new HashMap<>();

  private final boolean comment;

  /** In a table whose header is a comment, so is every other line that starts with {@code //}. */
  Header(char separator, int line, List<String> names, boolean comment) {
    this.comment = comment;
    this.separator = separator;
    this.line = line;
    this.names = names;
    for (int i = 0; i < names.size(); i++) {
      indexes.merge(names.get(i), i, (first, second) -> REPEATED);
    }
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  char separator() {
    return separator;
  }

  int line() {
    return line;
  }

  int width() {
    return names.size();
  }

  /** The column's position, or -1 when the table lacks it. */
  int indexOf(String file, String column) {
    int index = asked.computeIfAbsent(column, name -> indexes.getOrDefault(normal(name), -1));
    if (index == REPEATED) {
      throw new TableException(
          "%s, line %s: the header has the column %s twice".formatted(file, line, column));
    }
    return index;
  }

  boolean isComment(String[] cells) {
    return comment && cells.length > 0 && Row.trim(cells[0]).startsWith(HeaderSearch.COMMENT);
  }

  /** Whether the cells repeat this header, as they do where two files were joined. */
  boolean matches(String[] cells) {
    return cells.length == names.size()
        && Arrays.stream(cells).noneMatch(Header::startsWithDigit)
        && Arrays.stream(cells).map(Header::normal).toList().equals(names);
  }

  private static boolean startsWithDigit(String cell) {
    return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
  }

  /** The form that lacks the fewest columns. */
  Table.Form nearestOf(List<Table.Form> forms) {
    return Collections.min(forms, Comparator.comparingInt(form -> lacks(form).size()));
  }

  List<String> missing(List<Table.Form> forms) {
    return lacks(nearestOf(forms));
  }

  private List<String> lacks(Table.Form form) {
    return form.required().stream().filter(column -> !indexes.containsKey(normal(column))).toList();
  }

  static String normal(String name) {
    return DECORATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
