package dev.forktrail.recording.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one spelling of a date can mean. */
final class DateSpellings {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +(?:at )?)\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]\\.?m\\.?)? ?(z|utc|gmt|ces?t)?([-+]\\d\\d(:?\\d\\d)?)?$");
  private static final Pattern FILLER =
      Pattern.compile(
          "^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\b|(?<=\\d)(st|nd|rd|th|er)\\b|\\b(of|de)\\b|[年月日]");
  private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern SERIAL = Pattern.compile("[3-7]\\d{4}([.,]\\d+)?");
  private static final Pattern DIGITS =
      Pattern.compile("(\\(1[57]\\))?(\\d{6}|\\d{8})(\\.0+|t?\\d{6}z?)?");
  private static final Map<String, Integer> MONTHS = monthNames();

  private DateSpellings() {}

  static LocalDate ofSerial(long days) {
    return LocalDate.of(1899, 12, 30).plusDays(days);
  }

  /** The date under each order in which it is one. A spelling that is plain has it under all. */
  static Map<DateOrder, LocalDate> readings(String spelling) {
    String text = TIME.matcher(plain(spelling)).replaceFirst("");
    if (SERIAL.matcher(text).matches()) {
      return fixed(ofSerial(Integer.parseInt(text.substring(0, 5))));
    }
    Matcher digits = DIGITS.matcher(text);
    if (digits.matches()) {
      return unseparated(digits.group(2));
    }
    List<String> parts =
        PART.matcher(FILLER.matcher(text).replaceAll(" "))
            .results()
            .map(MatchResult::group)
            .toList();
    return parts.size() == 3 ? ofParts(parts.get(0), parts.get(1), parts.get(2)) : Map.of();
  }

  private static Map<DateOrder, LocalDate> unseparated(String digits) {
    String first = digits.substring(0, 2);
    String second = digits.substring(2, 4);
    if (digits.length() == 6) {
      // In GS1's YYMMDD, day 00 is the month's last.
      boolean noDay = digits.endsWith("00");
      LocalDate date = date(first, second, noDay ? "1" : digits.substring(4));
      return fixed(noDay && date != null ? YearMonth.from(date).atEndOfMonth() : date);
    }
    LocalDate iso = date(first + second, digits.substring(4, 6), digits.substring(6));
    return iso == null ? ofParts(first, second, digits.substring(4)) : fixed(iso);
  }

  private static Map<DateOrder, LocalDate> ofParts(String a, String b, String c) {
    if (MONTHS.containsKey(a)) {
      return fixed(date(c, a, b));
    }
    if (a.length() == 4) {
      return fixed(date(a, b, c));
    }
    if (MONTHS.containsKey(b)) {
      return fixed(date(c, b, a));
    }
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    readings.compute(DateOrder.DMY, (order, none) -> date(c, b, a));
    readings.compute(DateOrder.MDY, (order, none) -> date(c, a, b));
    readings.compute(DateOrder.YMD, (order, none) -> date(a, b, c));
    return readings;
  }

  private static Map<DateOrder, LocalDate> fixed(@Nullable LocalDate date) {
    return date == null
        ? Map.of()
        : Map.of(DateOrder.DMY, date, DateOrder.MDY, date, DateOrder.YMD, date);
  }

  private static @Nullable LocalDate date(String year, String month, String day) {
    try {
      int number = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
      Integer named = MONTHS.get(month);
      return number < 1900 || number > 9999
          ? null
          : LocalDate.of(
              number, named == null ? Integer.parseInt(month) : named, Integer.parseInt(day));
    } catch (NumberFormatException | DateTimeException noDate) {
      return null;
    }
  }

  private static String plain(String text) {
    return MARKS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static Map<String, Integer> monthNames() {
    Map<String, Integer> names = new HashMap<>(Map.of("mrz", 3, "mar", 3, "sept", 9));
    for (String language : List.of("en", "de", "fr", "it", "es", "pt", "nl", "sv", "da", "pl")) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          names.putIfAbsent(plain(name).replace(".", ""), month.getValue());
        }
      }
    }
    names.keySet().removeIf(name -> name.matches("\\d+"));
    return names;
  }
}
