package dev.forktrail.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.recording.table.Spreadsheet.Fault;
import dev.forktrail.recording.table.Spreadsheet.Line;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A whole file as text.
 *
 * @param assumed whether Windows-1252 was taken for want of any sign
 */
record DecodedText(String text, String encoding, boolean assumed) {
  /** What other code pages look like in Windows-1252, and western text does not. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[^\\x00-\\x7F]{3}|(?<!\\p{L})[À-ÿ]{2}(?!\\p{L})|[\\u0100-\\u1FFF\\u2E80-\\uFFFF&&[^ŒœŠšŽžŸ]]"
              + "|\\p{L}[¡-¬¯±-³¶¸¹¼-¿‚„†‡‰]\\p{L}|\\p{Ll}[ŠŽŸŒ]|\\p{L}[ŠŽŸŒ]\\p{Ll}|(?<!\\S)[£¥¯³]\\p{Ll}");

  /** What the file proves, a byte order mark or valid UTF-8, wins over what was asked for. */
  static DecodedText of(byte[] file, @Nullable Charset asked) {
    Charset wide = SavedText.wideCharset("The file", file);
    if (wide != null) {
      return new DecodedText(unmarked(new String(file, wide)), wide.name(), false);
    }
    // The strict decoder needs three times the memory, so it only settles doubts.
    int markBytes = file.length >= 3 && new String(file, 0, 3, UTF_8).equals("\uFEFF") ? 3 : 0;
    String clean = cleanUtf8(file, markBytes);
    return clean == null
        ? ofDoubtful(file, asked)
        : new DecodedText(unmarked(clean), "UTF-8", false);
  }

  private static @Nullable String cleanUtf8(byte[] file, int start) {
    String text = new String(file, start, file.length - start, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : null;
  }

  private static DecodedText ofDoubtful(byte[] file, @Nullable Charset asked) {
    try {
      return new DecodedText(
          unmarked(UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString()), "UTF-8", false);
    } catch (CharacterCodingException legacy) {
      return asked == null
          ? new DecodedText(unmarked(mixed(file)), "windows-1252", true)
          : new DecodedText(unmarked(new String(file, asked)), asked.name(), false);
    }
  }

  /** Refuses the rows that came out garbled, and shows a sample of what was assumed. */
  void review(Body body) {
    body.rows.removeIf(row -> refused(row, body));
    if (assumed) {
      body.rows.stream()
          .flatMap(row -> row.cells().values().stream().map(Cell::text).sorted())
          .filter(cell -> cell.chars().anyMatch(c -> c > 0x7F))
          .findFirst()
          .ifPresent(
              sample ->
                  body.notes.add(
                      "The file is not UTF-8 and was read as windows-1252; if '%s' is misspelt, set encoding"
                          .formatted(sample)));
    }
  }

  private boolean refused(Line row, Body body) {
    if (encoding.equals("UTF-8")) {
      return false;
    }
    for (var cell : new TreeMap<>(row.cells()).entrySet()) {
      String value = cell.getValue().text();
      if (value.indexOf('\uFFFD') >= 0 || (assumed && GARBLED.matcher(value).find())) {
        return body.faults.add(
            new Fault(
                row.number(),
                cell.getKey(),
                value,
                "The text does not look like %s; save the file as CSV UTF-8, or set encoding to its code page, such as windows-1250, windows-1251, GBK or windows-31j"
                    .formatted(encoding)));
      }
    }
    return false;
  }

  private static String mixed(byte[] file) {
    // A line end lets the decoder settle a last byte that could start a UTF-8 sequence.
    byte[] ended = Arrays.copyOf(file, file.length + 1);
    ended[file.length] = '\n';
    var text = new StringWriter();
    try (Reader reader = SavedText.open("The file", new ByteArrayInputStream(ended))) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String unmarked(String text) {
    return text.replace("\uFEFF", "");
  }
}
