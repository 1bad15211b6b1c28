package dev.forktrail.ui;

import static java.util.stream.Collectors.toMap;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The dashboard's texts. Those whose keys start with {@code pallets.} are in {@code
 * texts/pallets.properties}, and so on; the rest are in {@code texts.properties}.
 */
public final class Texts {
  public static final Locale LOCALE = Locale.ENGLISH;

  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("dev.forktrail.ui.texts", LOCALE);
  private static final Map<String, ResourceBundle> BY_SUBJECT = new ConcurrentHashMap<>();
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private Texts() {}

  /** Fills placeholders by the same rule as the map's script, with no quoting of apostrophes. */
  public static String get(String key, Object... values) {
    return PLACEHOLDER
        .matcher(bundleOf(key).getString(key))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(found.group(1))])));
  }

  /** The unfilled texts whose keys start with the prefix, by the rest of their keys. */
  public static Map<String, String> startingWith(String prefix) {
    ResourceBundle bundle = bundleOf(prefix);
    return bundle.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .collect(toMap(key -> key.substring(prefix.length()), bundle::getString));
  }

  private static ResourceBundle bundleOf(String key) {
    return BY_SUBJECT.computeIfAbsent(
        key.split("\\.", 2)[0],
        subject ->
            Texts.class.getResource("texts/" + subject + ".properties") == null
                ? BUNDLE
                : ResourceBundle.getBundle("dev.forktrail.ui.texts." + subject, LOCALE));
  }
}
