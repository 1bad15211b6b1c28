package dev.forktrail.engine.gs1;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What all GS1 keys share: the company prefix and the check digit. */
public final class Keys {
  private static final int SHORTEST_PREFIX = 6;
  private static final int LONGEST_PREFIX = 12;
  private static final int SHOWN_CHARACTERS = 80;

  private Keys() {}

  /** Throws with the cause unless the key has that many digits and the right check digit. */
  public static void check(String kind, String key, int digits) {
    if (key.length() != digits || !isDigits(key)) {
      String article = kind.equals("SSCC") ? "An " : "A ";
      throw new IllegalArgumentException(
          article + kind + " has " + digits + " digits, but got " + quoted(key));
    }
    String right = withCheckDigit(key.substring(0, digits - 1));
    if (!key.equals(right)) {
      throw new IllegalArgumentException(
          "%s %s has a wrong check digit: it should end in %s"
              .formatted(kind, key, right.charAt(digits - 1)));
    }
  }

  public static String withCheckDigit(String body) {
    int sum = 0;
    for (int i = 0; i < body.length(); i++) {
      sum += (body.charAt(body.length() - 1 - i) - '0') * (i % 2 == 0 ? 3 : 1);
    }
    return body + (10 - sum % 10) % 10;
  }

  /** Whether an EPC can hold this company prefix. */
  public static boolean isCompanyPrefix(String text) {
    return isPrefixLength(text.length()) && isDigits(text);
  }

  /** The length of the longest company prefix that the digits start with. */
  public static Optional<Integer> prefixLength(String digits, List<String> companyPrefixes) {
    return companyPrefixes.stream()
        .filter(digits::startsWith)
        .map(String::length)
        .max(Comparator.naturalOrder());
  }

  static boolean isPrefixLength(int length) {
    return length >= SHORTEST_PREFIX && length <= LONGEST_PREFIX;
  }

  static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  static String quoted(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= SHOWN_CHARACTERS;
    return "'"
        + (fits ? text : text.substring(0, text.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "…")
        + "'";
  }
}
