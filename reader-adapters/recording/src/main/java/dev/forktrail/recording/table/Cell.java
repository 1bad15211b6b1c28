package dev.forktrail.recording.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a {@link Spreadsheet}.
 *
 * @param text trimmed and without the marks that keep it text; a date cell as YYYY-MM-DD
 */
public record Cell(String text, Kind kind) {
  public enum Kind {
    TEXT,
    /** Held as a number in a workbook, so free of any locale, and exact to 15 digits only. */
    NUMBER,
    /** A formula that was saved without its result. */
    UNCALCULATED
  }

  static final Cell EMPTY = new Cell("", Kind.TEXT);

  private static final int EXACT_DIGITS = 15;
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
  private static final Pattern OWN_APOSTROPHE =
      Pattern.compile("'(\\p{Ll}{1,2}[ -]\\p{L}.*|\\p{L}.*'.*)");
  private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\u200B\\u200E\\u200F]");
  private static final Pattern ERROR =
      Pattern.compile("#{3,}|#(N/A|NV|N/D|DIV/0!|\\p{Lu}{3,8}[!?])");
  private static final Pattern SHORTENED = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d\\d");

  static Cell of(String saved) {
    String text = tidy(saved);
    Matcher formula = TEXT_FORMULA.matcher(text);
    if (formula.matches()) {
      text = formula.group(1).strip();
    } else if (text.startsWith("'") && !OWN_APOSTROPHE.matcher(text).matches()) {
      text = text.substring(1).strip();
    }
    return text.isEmpty() ? EMPTY : new Cell(text, Kind.TEXT);
  }

  /** The text without the differences that nobody sees. */
  public static String tidy(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("").replace("\r\n", "\n");
    return Normalizer.normalize(Row.trim(visible), Normalizer.Form.NFC);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** The text of a name or code, or an exception where a spreadsheet has damaged it. */
  public String code() {
    if (SHORTENED.matcher(value()).matches()
        || (kind == Kind.NUMBER && text.replaceFirst("^0+", "").length() > EXACT_DIGITS)) {
      throw new IllegalArgumentException(
          "Excel turned this code into a rounded number, and its last digits are lost;"
              + " format the column as Text and enter the codes again");
    }
    return text;
  }

  /** The text with full-width digits and letters as ordinary ones. */
  public String folded() {
    return Normalizer.normalize(value(), Normalizer.Form.NFKC);
  }

  private String value() {
    if (kind == Kind.UNCALCULATED) {
      throw new IllegalArgumentException(
          "The formula was saved without its result; open the workbook and save it again");
    }
    if (ERROR.matcher(text).matches()) {
      throw new IllegalArgumentException("This is a spreadsheet's error mark, not a value");
    }
    return text;
  }
}
