package dev.forktrail.recording.table;

import java.io.IOException;
import java.io.Reader;

/** Refuses a row without end, so that a stray quote cannot pull a whole file into memory. */
final class RowLimit extends Reader {
  private static final int MAX_ROW_CHARS = 1_000_000;

  private final String name;
  private final Reader text;
  private long line = 1;
  private int chars;

  RowLimit(String name, Reader text) {
    this.name = name;
    this.text = text;
  }

  void startRow(long atLine) {
    line = atLine;
    chars = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (chars > MAX_ROW_CHARS) {
      throw new TableException(
          "%s, line %s: the row is longer than %s characters; is a quote left open?"
              .formatted(name, line, MAX_ROW_CHARS));
    }
    int count = text.read(buffer, offset, length);
    chars += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
