package dev.forktrail.recording.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the first visible sheet of an xlsx workbook that has the wanted columns. */
final class WorkbookFile {
  private static final Pattern DATE_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

  private WorkbookFile() {}

  static boolean isOne(byte[] file) {
    String start = new String(file, 0, Math.min(file.length, 4), ISO_8859_1);
    if (start.equals("\320\317\21\340")) {
      throw new TableException(
          "The file is an old xls workbook or has a password; save it as xlsx without one, or as CSV");
    }
    return start.equals("PK\3\4");
  }

  static Spreadsheet read(byte[] file, List<Column> columns) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      WorkbookSize.check(zip);
      try (var book =
          new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
        return read(book, new WorkbookCells(countsFrom1904(zip)), columns);
      }
    } catch (TableException named) {
      throw named;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new TableException(
          "The file is damaged or is no ordinary xlsx workbook; save it as Excel Workbook (xlsx) or as CSV",
          e);
    }
  }

  private static Spreadsheet read(ReadableWorkbook book, WorkbookCells cells, List<Column> columns)
      throws IOException {
    List<Sheet> sheets =
        book.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet chosen = book.getFirstSheet();
    var headings = new Headings(0, List.of(), columns);
    for (Sheet sheet : sheets) {
      Headings found = headingsOf(sheet, cells, columns);
      if (fit(found) > fit(headings)) {
        chosen = sheet;
        headings = found;
      }
    }
    var body = new Body(headings);
    long headerLine = headings.line;
    int width = headings.titles.size();
    try (var rows = chosen.openStream()) {
      rows.filter(row -> row.getRowNum() > headerLine)
          .forEach(row -> body.add(row.getRowNum(), cells.of(row, width)));
    }
    if (sheets.size() > 1) {
      body.notes.add("Of %s sheets, only '%s' was read".formatted(sheets.size(), chosen.getName()));
    }
    return body.finish("xlsx", chosen.getName(), null, null);
  }

  /** A sheet of notes may well name the key alone, so one with further columns comes first. */
  private static int fit(Headings headings) {
    return (headings.hasKey() ? 2 : 0)
        + Math.min(headings.positions.size(), headings.hasKey() ? 2 : 1);
  }

  private static Headings headingsOf(Sheet sheet, WorkbookCells cells, List<Column> columns)
      throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.limit(HeaderSearch.MAX_TITLE_LINES)
          .map(
              row ->
                  new Headings(
                      row.getRowNum(),
                      cells.of(row, row.getCellCount()).stream().map(Cell::text).toList(),
                      columns))
          .reduce(
              new Headings(0, List.of(), columns),
              (best, next) -> next.score() > best.score() ? next : best);
    }
  }

  /** The library takes only "true" for this flag, but Excel writes "1". */
  private static boolean countsFrom1904(ZipFile zip) throws IOException {
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.getName().matches("(?i)(.*/)?workbook\\d*\\.xml")) {
        try (InputStream in = zip.getInputStream(entry)) {
          return DATE_1904.matcher(new String(in.readNBytes(1 << 16), ISO_8859_1)).find();
        }
      }
    }
    return false;
  }
}
