package dev.forktrail.recording.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Streams the rows of a CSV table. The encoding, the separator and the header row are found from
 * the content; title rows, empty rows and repeats of the header are skipped. Every fault is a
 * {@link TableException}.
 */
public final class Table {
  /** One kind of table: the columns that mark it, and what to do with each of its rows. */
  public record Form(List<String> required, Consumer<Row> action) {}

  private Table() {}

  /** Hands over each row of a file whose header has at least the required columns. */
  public static void read(Path file, List<String> required, Consumer<Row> action) {
    readAny(file, List.of(new Form(required, action)));
  }

  /** The same for a file that may be of several kinds; the first form that fits is taken. */
  public static void readAny(Path file, List<Form> forms) {
    if (Files.isDirectory(file)) {
      throw new TableException(file + ": is a folder, not a CSV file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      readAny(file.toString(), in, forms);
    } catch (NoSuchFileException e) {
      throw new TableException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new TableException(file + ": no permission to read it", e);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** The same for an upload, which errors call by the given name. The stream stays open. */
  public static void read(
      String name, InputStream in, List<String> required, Consumer<Row> action) {
    readAny(name, in, List.of(new Form(required, action)));
  }

  private static void readAny(String name, InputStream in, List<Form> forms) {
    try {
      RowLimit limited = new RowLimit(name, SavedText.open(name, in));
      BufferedReader text = new BufferedReader(limited);
      Header header = HeaderSearch.find(name, text, forms);
      Consumer<Row> action = header.nearestOf(forms).action();
      CSVParser parser = Header.format(header.separator()).parse(text);
      Iterator<CSVRecord> records = parser.iterator();
      while (true) {
        long line = header.line() + parser.getCurrentLineNumber() + 1;
        limited.startRow(line);
        if (!hasNext(records, name, line)) {
          return;
        }
        Row row = new Row(name, line, header, records.next().values());
        if (row.holdsData()) {
          action.accept(row);
        }
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static boolean hasNext(Iterator<CSVRecord> records, String name, long line) throws IOException {
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new TableException(name + ", line " + line + ": a quote is never closed", e);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static TableException unreadable(String name, IOException cause) {
    return new TableException(name + ": cannot be read: " + cause.getMessage(), cause);
  }
}
