package dev.forktrail.recording.table;

import dev.forktrail.recording.table.Spreadsheet.Fault;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads separated text as a {@link Spreadsheet}. */
final class CsvFile {
  /** The tab is first, so that a lone column is not split at a decimal comma. */
  private static final String SEPARATORS = "\t,;|";

  private static final int MAX_HEADER_CHARS = 16_384;
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])");

  private record Start(Headings headings, char separator, int offset) {}

  private CsvFile() {}

  static Spreadsheet read(byte[] file, List<Column> columns, @Nullable Charset encoding) {
    DecodedText decoded = DecodedText.of(file, encoding);
    if (decoded.text().isBlank()) {
      throw new TableException("The file is empty");
    }
    try {
      Start start = findHeader(decoded.text(), columns);
      var body = new Body(start.headings());
      readRows(decoded.text(), start, body);
      decoded.review(body);
      return body.finish("csv", null, decoded.encoding(), String.valueOf(start.separator()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void readRows(String text, Start start, Body body) throws IOException {
    var rest = new StringReader(text);
    long unused = rest.skip(start.offset());
    var limited = new RowLimit("The file", rest);
    CSVParser parser = Header.format(start.separator()).parse(limited);
    Iterator<CSVRecord> records = parser.iterator();
    int width = records.next().size();
    while (true) {
      long line = start.headings().line + parser.getCurrentLineNumber();
      limited.startRow(line);
      if (!Table.hasNext(records, "The file", line)) {
        return;
      }
      List<Cell> cells = records.next().stream().map(Cell::of).toList();
      Optional<Cell> extra = cells.stream().skip(width).filter(cell -> !cell.isEmpty()).findFirst();
      if (extra.isEmpty()) {
        body.add(line, cells);
      } else {
        body.refuse(
            new Fault(
                line,
                null,
                extra.get().text(),
                "The row has more cells than the header's %s; put quotes around a value that holds the separator"
                    .formatted(width)));
      }
    }
  }

  private static Start findHeader(String text, List<Column> columns) throws IOException {
    Matcher declared = SEP_LINE.matcher(text);
    String separators = (declared.lookingAt() ? declared.group(1) : "") + SEPARATORS;
    var best = new Start(new Headings(0, List.of(), columns), ',', 0);
    Matcher lineEnd = LINE_END.matcher(text);
    for (int line = 1, at = 0; line <= HeaderSearch.MAX_TITLE_LINES; line++, at = lineEnd.end()) {
      String ahead = text.substring(at, Math.min(text.length(), at + MAX_HEADER_CHARS));
      for (int i = 0; i < separators.length(); i++) {
        var headings = new Headings(line, firstRecord(ahead, separators.charAt(i)), columns);
        int gain = headings.score() - best.headings().score();
        boolean wider =
            line == best.headings().line && headings.titles.size() > best.headings().titles.size();
        if (gain > 0 || (gain == 0 && wider)) {
          best = new Start(headings, separators.charAt(i), at);
        }
      }
      if (!lineEnd.find()) {
        break;
      }
    }
    return best;
  }

  /** A record rather than a line, because a wrapped heading holds a line break. */
  private static List<String> firstRecord(String text, char separator) throws IOException {
    try (CSVParser parser = CSVParser.parse(text, Header.format(separator))) {
      Iterator<CSVRecord> records = parser.iterator();
      return records.hasNext() ? records.next().toList() : List.of();
    } catch (UncheckedIOException titleWithAnOpenQuote) {
      return List.of();
    }
  }
}
