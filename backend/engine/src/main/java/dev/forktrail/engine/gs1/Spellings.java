package dev.forktrail.engine.gs1;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells which spelling a text is in, as people, scanners and spreadsheets give it. */
final class Spellings {
  private static final int MOST_CHARACTERS = 1_000;
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");

  /** How a cell is kept as text: ="…" or a leading apostrophe. */
  private static final Pattern TEXT_CELL = Pattern.compile("^(?:=\"(.*)\"|'(.*))$");

  private static final Pattern SYMBOLOGY = Pattern.compile("^\\][A-Za-z][0-9]");
  private static final Pattern SEPARATOR = Pattern.compile("(?i)[<{\\[](GS|FNC1)[>}\\]]|\u241d");
  private static final Pattern SCIENTIFIC = Pattern.compile("[0-9]([.,][0-9]+)?[Ee]\\+?1[0-9]");

  /** Excel keeps 15 digits, and drops leading zeros. */
  private static final Pattern ZEROED =
      Pattern.compile("[0-9]{15}0{1,3}[.,]0+|[0-9]{15}000|[1-9][0-9]{14}0{1,2}");

  private Spellings() {}

  static Identifier parse(String given) {
    if (given.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          "An identifier has at most "
              + MOST_CHARACTERS
              + " characters, but got "
              + given.length());
    }
    String cell = TEXT_CELL.matcher(BLANKS.matcher(given).replaceAll("")).replaceFirst("$1$2");
    String text =
        SEPARATOR
            .matcher(SYMBOLOGY.matcher(cell).replaceFirst(""))
            .replaceAll(String.valueOf(Elements.SEPARATOR));
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.startsWith("urn:")) {
      return UriFields.parse(text);
    }
    // A length that only a tag has: a raw EPC that starts with 00 is no barcode.
    if (cell.matches("(0[xX])?[0-9A-Fa-f]{24}")) {
      return Epc96.decode(cell.substring(cell.length() - 24))
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "EPC " + cell + " is no SSCC-96, SGTIN-96, GRAI-96 or GIAI-96"));
    }
    refuseRounded(text);
    if (text.matches("[0-9]{18}") && (isSscc(text) || !text.startsWith("800"))) {
      return new Identifier(Scheme.SSCC, text, "", null, null);
    }
    Elements elements =
        lower.matches("https?://.*")
            ? Elements.ofLink(text)
            : text.matches("\u001d?\\(.*") ? Elements.ofBracketed(text) : Elements.ofScan(text);
    return elements.identifier().orElseThrow(() -> unknown(given));
  }

  private static void refuseRounded(String text) {
    if (SCIENTIFIC.matcher(text).matches() || (ZEROED.matcher(text).matches() && !isSscc(text))) {
      throw new IllegalArgumentException(
          Keys.quoted(text)
              + " looks like an SSCC that Excel has rounded: it keeps only 15 digits of a number."
              + " Format the column as Text, and enter the SSCCs again from their source");
    }
  }

  private static boolean isSscc(String text) {
    return text.matches("[0-9]{18}") && Keys.withCheckDigit(text.substring(0, 17)).equals(text);
  }

  private static IllegalArgumentException unknown(String given) {
    return new IllegalArgumentException(
        "An SSCC has 18 digits, but got "
            + Keys.quoted(given)
            + (given.matches("[1-9][0-9]{14,16}")
                ? "; a spreadsheet may have dropped its leading zeros"
                : ", which is no GS1 barcode, URI or link either"));
  }
}
