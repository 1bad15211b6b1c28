package dev.forktrail.recording.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a spreadsheet's numbers, with the decimal mark that all of them together show. */
public final class Decimals {
  public enum Mark {
    POINT("(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?"),
    COMMA("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?");

    private final Pattern spelling;

    Mark(String spelling) {
      this.spelling = Pattern.compile("[-+]?(?=.?\\d)" + spelling + "([eE][-+]?\\d{1,2})?");
    }

    private boolean fits(String text) {
      return text.length() <= 40 && spelling.matcher(text).matches();
    }

    private double read(String text) {
      return Double.parseDouble(
          this == POINT ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
    }
  }

  private static final Pattern GAPS = Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3})| ?m$");
  private static final Pattern NEGATIVE = Pattern.compile("^\\((.+)\\)$|^(.+)-$");

  private final Set<Mark> shown = EnumSet.noneOf(Mark.class);

  public Decimals(Spreadsheet sheet, List<String> columns, @Nullable Mark asked) {
    if (asked != null) {
      shown.add(asked);
      return;
    }
    sheet.rows().stream()
        .flatMap(row -> columns.stream().map(row::cell))
        .filter(cell -> cell.kind() == Cell.Kind.TEXT)
        .map(cell -> fitting(plain(cell.text())))
        .filter(marks -> marks.size() == 1)
        .forEach(shown::addAll);
    // Spreadsheets separate by commas only where the decimal mark is a point.
    if (shown.isEmpty() && ",".equals(sheet.source().separator())) {
      shown.add(Mark.POINT);
    }
  }

  /** For a preview; null where nothing settles the mark. */
  public @Nullable String understanding() {
    return shown.size() == 1
        ? "Numbers are read with a decimal "
            + shown.iterator().next().name().toLowerCase(Locale.ROOT)
        : null;
  }

  /** Throws with the cause and the fix. */
  public double of(Cell cell) {
    String text = plain(cell.folded());
    List<Mark> marks = fitting(text);
    if (marks.isEmpty()) {
      throw new IllegalArgumentException(
          text.isEmpty() ? "A number is needed" : "This is not a number");
    }
    Mark first = marks.get(0);
    if (cell.kind() == Cell.Kind.NUMBER
        || marks.size() == 1
        || first.read(text) == Mark.COMMA.read(text)) {
      return first.read(text);
    }
    if (shown.size() != 1) {
      throw new IllegalArgumentException(
          "The number is ambiguous; set decimal to POINT for %s or COMMA for %s"
              .formatted(Mark.POINT.read(text), Mark.COMMA.read(text)));
    }
    return shown.iterator().next().read(text);
  }

  private static List<Mark> fitting(String text) {
    return Stream.of(Mark.values()).filter(mark -> mark.fits(text)).toList();
  }

  private static String plain(String text) {
    String joined = GAPS.matcher(text.replace('\u2212', '-')).replaceAll("");
    return NEGATIVE.matcher(joined).replaceFirst("-$1$2");
  }
}
