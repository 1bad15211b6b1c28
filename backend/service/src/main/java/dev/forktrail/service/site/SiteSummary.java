package dev.forktrail.service.site;

import java.text.Normalizer;
import java.util.Locale;

/** A site in a list. */
public record SiteSummary(String id, String name) {
  /** Whether its name or id holds the text, whatever the case and the accents. */
  public boolean matches(String typed) {
    String wanted = plain(typed.strip());
    return plain(name).contains(wanted) || plain(id).contains(wanted);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
