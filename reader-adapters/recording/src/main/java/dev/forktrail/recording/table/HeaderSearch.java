package dev.forktrail.recording.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;

/** Finds a table's header among its first lines, and with it the separator. */
final class HeaderSearch {
  static final String COMMENT = "//";
  static final int MAX_TITLE_LINES = 100;

  private static final String SEPARATORS = ",;\t|";
  private static final int LOOK_AHEAD_CHARS = 8_192;

  private HeaderSearch() {}

  /** Reads up to and including the first line that has all the columns of one of the forms. */
  static Header find(String file, BufferedReader text, List<Table.Form> forms) throws IOException {
    Header nearest = new Header(',', 0, List.of(), false);
    boolean anyRowWillDo = nearest.missing(forms).isEmpty();
    String content;
    boolean empty = true;
    for (int line = 1; line <= MAX_TITLE_LINES && (content = text.readLine()) != null; line++) {
      empty &= Header.normal(content).isEmpty();
      for (Header candidate : readings(content.replace("\uFEFF", ""), line, text)) {
        int gain = nearest.missing(forms).size() - candidate.missing(forms).size();
        boolean wider = line == nearest.line() && candidate.width() > nearest.width();
        if (gain > 0 || (gain == 0 && (wider || (anyRowWillDo && nearest.width() == 0)))) {
          nearest = candidate;
        }
      }
      if (nearest.width() > 0 && nearest.missing(forms).isEmpty()) {
        return nearest;
      }
    }
    String missing = String.join(", ", nearest.missing(forms));
    if (nearest.width() > 0) {
      throw new TableException(
          "%s, line %s: the header has no column %s".formatted(file, nearest.line(), missing));
    }
    throw new TableException(
        "%s: %s header row with the columns %s"
            .formatted(file, empty ? "is empty; it needs a" : "found no", missing));
  }

  /** Each way to read a line as a header. */
  private static List<Header> readings(String content, int line, BufferedReader rest)
      throws IOException {
    if (isComment(content)) {
      // ItemTest names its columns in a comment, with commas whatever separates the rows below.

      List<String> names =
          Stream.of(content.split("[" + SEPARATORS + "]")).map(Header::normal).toList();
      return List.of(new Header(separatorOfNextRow(rest), line, names, true));
    }
    List<Header> readings = new ArrayList<>();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      readings.add(
          new Header(SEPARATORS.charAt(i), line, split(content, SEPARATORS.charAt(i)), false));
    }
    return readings;
  }

  private static boolean isComment(String line) {
    return Row.trim(line.replace("\"", "")).startsWith(COMMENT);
  }

  private static char separatorOfNextRow(BufferedReader rest) throws IOException {
    var ahead = new StringBuilder();
    rest.mark(LOOK_AHEAD_CHARS + 1);
    for (int next; ahead.length() < LOOK_AHEAD_CHARS && (next = rest.read()) >= 0; ) {
      ahead.append((char) next);
    }
    rest.reset();
    return (char)
        ahead
            .toString()
            .lines()
            .filter(row -> !isComment(row) && row.chars().anyMatch(Character::isLetterOrDigit))
            .flatMapToInt(row -> row.replaceAll("\"[^\"]*\"", "").chars())
            .filter(c -> SEPARATORS.indexOf(c) >= 0)
            .findFirst()
            .orElse(',');
  }

  private static List<String> split(String content, char separator) throws IOException {
    try (CSVParser parser = CSVParser.parse(content, Header.format(separator))) {
      return parser.stream().flatMap(cells -> cells.stream().map(Header::normal)).toList();
    } catch (UncheckedIOException titleWithAnOpenQuote) {
      return List.of();
    }
  }
}
