package dev.forktrail.ui.replay;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Names as people order them. */
public final class Names {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** FL2 comes before FL10. */
  public static final Comparator<String> IN_ORDER =
      Comparator.comparing(Names::padded, String.CASE_INSENSITIVE_ORDER);

  private Names() {}

  private static String padded(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
