package dev.forktrail.recording.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes UTF-8, UTF-16, UTF-32 and Windows-1252, with or without a byte order mark. */
final class SavedText {
  private static final int SAMPLE_BYTES = 512;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private SavedText() {}

  static Reader open(String name, InputStream in) throws IOException {
    InputStream bytes = new BufferedInputStream(in);
    bytes.mark(SAMPLE_BYTES);
    Charset wide = wideCharset(name, bytes.readNBytes(SAMPLE_BYTES));
    bytes.reset();
    return wide == null
        ? new InputStreamReader(bytes, new Utf8OrWindows())
        : new InputStreamReader(bytes, wide);
  }

  /** UTF-16 or UTF-32 where the first bytes show it. Throws for what is not text. */
  static @Nullable Charset wideCharset(String name, byte[] file) {
    String start = new String(file, 0, Math.min(file.length, SAMPLE_BYTES), ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
      throw new TableException(name + ": is a workbook or an archive; save the sheet as CSV");
    }
    if (start.startsWith("\37\213")) {
      throw new TableException(name + ": is compressed; unpack it first");
    }
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\377\376") || zeros(start, 1) > start.length() / 4) {
      return UTF_16LE;
    }
    if (start.startsWith("\376\377") || zeros(start, 0) > start.length() / 4) {
      return UTF_16BE;
    }
    return null;
  }

  private static long zeros(String bytes, int parity) {
    return IntStream.range(0, bytes.length())
        .filter(i -> i % 2 == parity && bytes.charAt(i) == 0)
        .count();
  }

  /** Decides byte by byte, because the first accent may come a million rows down. */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private final CharsetDecoder utf8 = UTF_8.newDecoder();

    Utf8OrWindows() {
      super(UTF_8, 1, 1);
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
