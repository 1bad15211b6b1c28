package dev.forktrail.recording.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The row that names the columns. Case and the spaces around a name do not matter. */
final class Header {
  private static final char[] SEPARATORS = {',', ';', '\t', '|'};
  private static final int MAX_TITLE_LINES = 100;
  private static final int REPEATED = -2;

  private final char separator;
  private final int line;
  private final List<String> names;
  private final Map<String, Integer> indexes = new HashMap<>();

  private Header(char separator, int line, List<String> names) {
    this.separator = separator;
    this.line = line;
    this.names = names;
    for (int i = 0; i < names.size(); i++) {
      indexes.merge(names.get(i), i, (first, second) -> REPEATED);
    }
  }

  /** Reads up to and including the first line that has all the required columns. */
  static Header find(String file, BufferedReader text, List<String> required) throws IOException {
    Header nearest = new Header(',', 0, List.of());
    String content;
    boolean empty = true;
    for (int line = 1; line <= MAX_TITLE_LINES && (content = text.readLine()) != null; line++) {
      empty &= normal(content).isEmpty();
      for (char separator : SEPARATORS) {
        Header candidate = new Header(separator, line, split(content, separator));
        int gain = nearest.missing(required).size() - candidate.missing(required).size();
        boolean wider = line == nearest.line && candidate.width() > nearest.width();
        if (gain > 0 || (gain == 0 && (wider || (required.isEmpty() && nearest.width() == 0)))) {
          nearest = candidate;
        }
      }
      if (nearest.width() > 0 && nearest.missing(required).isEmpty()) {
        return nearest;
      }
    }
    String missing = String.join(", ", nearest.missing(required));
    if (nearest.width() > 0) {
      throw new TableException(
          "%s, line %s: the header has no column %s".formatted(file, nearest.line, missing));
    }
    throw new TableException(
        "%s: %s header row with the columns %s"
            .formatted(file, empty ? "is empty; it needs a" : "found no", missing));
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
    int index = indexes.getOrDefault(column.toLowerCase(Locale.ROOT), -1);
    if (index == REPEATED) {
      throw new TableException(
          "%s, line %s: the header has the column %s twice".formatted(file, line, column));
    }
    return index;
  }

  /** Whether the cells repeat this header, as they do where two files were joined. */
  boolean matches(String[] cells) {
    return cells.length == names.size()
        && normal(cells[cells.length - 1]).equals(names.get(cells.length - 1))
        && Arrays.stream(cells).map(Header::normal).toList().equals(names);
  }

  private List<String> missing(List<String> required) {
    return required.stream().filter(column -> !indexes.containsKey(normal(column))).toList();
  }

  private static List<String> split(String content, char separator) throws IOException {
    try (CSVParser parser = CSVParser.parse(content.replace("\uFEFF", ""), format(separator))) {
      return parser.stream().flatMap(cells -> cells.stream().map(Header::normal)).toList();
    } catch (UncheckedIOException titleWithAnOpenQuote) {
      return List.of();
    }
  }

  private static String normal(String name) {
    return Row.trim(name).toLowerCase(Locale.ROOT);
  }
}
