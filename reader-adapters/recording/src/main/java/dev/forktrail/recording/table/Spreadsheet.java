package dev.forktrail.recording.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or xlsx workbook that a person brought, read whole, because one row's date or number
 * may settle how the others are meant.
 *
 * @param faults rows that could not be split or decoded; they are not among the rows
 */
public record Spreadsheet(Source source, List<Line> rows, List<Fault> faults) {
  public static final int MAX_ROWS = 100_000;
  public static final int MAX_UNPACKED_BYTES = 128 << 20;

  /**
   * How the file was understood.
   *
   * @param format csv or xlsx
   * @param columns the file's heading for each column that it has
   * @param notes what was skipped or assumed
   */
  public record Source(
      String format,
      @Nullable String sheet,
      @Nullable String encoding,
      @Nullable String separator,
      long headerLine,
      Map<String, String> columns,
      List<String> ignoredColumns,
      List<String> notes) {}

  /** A row, by the line on which it starts, from 1. */
  public record Line(long number, Map<String, Cell> cells) {
    /** Empty too where the file lacks the column. */
    public Cell cell(String column) {
      return cells.getOrDefault(column, Cell.EMPTY);
    }
  }

  /** Why a row or cell cannot be used; without a line, why the whole file cannot. */
  public record Fault(
      @Nullable Long line, @Nullable String column, @Nullable String value, String cause) {}

  /**
   * Throws a {@link TableException} where the file as a whole cannot be used.
   *
   * @param columns the first is the key, which the file must have
   * @param encoding for text that is neither UTF-8 nor marked; null to find it from the content
   */
  public static Spreadsheet read(byte[] file, List<Column> columns, @Nullable Charset encoding) {
    return WorkbookFile.isOne(file)
        ? WorkbookFile.read(file, columns)
        : CsvFile.read(file, columns, encoding);
  }

  public boolean has(String column) {
    return source.columns().containsKey(column);
  }
}
