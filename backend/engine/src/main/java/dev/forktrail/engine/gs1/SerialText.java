package dev.forktrail.engine.gs1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The 82 characters that a GS1 serial may hold, and how URIs escape them. */
public final class SerialText {
  private static final Pattern ALLOWED = Pattern.compile("[!\"%-?A-Z_a-z]+");
  private static final Pattern ESCAPED_IN_URN = Pattern.compile("[\"%&/<>?]");
  private static final Pattern ESCAPED_IN_LINK = Pattern.compile("[^A-Za-z0-9._-]");
  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-Fa-f]{2})");

  private SerialText() {}

  /** Throws with the cause unless the text is 1 to {@code most} allowed characters. */
  public static void check(String kind, String text, int most) {
    if (text.length() > most || !ALLOWED.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "%s has 1 to %s letters, digits or signs of !\"%%&'()*+,-./:;<=>?_, but got %s"
              .formatted(kind, most, Keys.quoted(text)));
    }
  }

  static String forUrn(String text) {
    return escaped(ESCAPED_IN_URN, text);
  }

  static String forLink(String text) {
    return escaped(ESCAPED_IN_LINK, text);
  }

  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            hit ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(hit.group(1), 16))));
  }

  private static String escaped(Pattern special, String text) {
    return special.matcher(text).replaceAll(hit -> "%%%02X".formatted((int) hit.group().charAt(0)));
  }
}
