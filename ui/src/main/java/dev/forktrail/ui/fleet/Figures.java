package dev.forktrail.ui.fleet;

import dev.forktrail.ui.Texts;
import java.util.Locale;

/** Distances, times and shares in words. */
final class Figures {
  private Figures() {}

  static String distance(double metres) {
    return Math.round(metres) < 1000
        ? Texts.get("fleet.metres", Math.round(metres))
        : Texts.get("fleet.kilometres", String.format(Texts.LOCALE, "%,.1f", metres / 1000));
  }

  static String time(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (minutes >= 100 * 60) {
      return Texts.get(
          "fleet.hours", String.format(Texts.LOCALE, "%,d", Math.round(seconds / 3600)));
    }
    return minutes < 60
        ? Texts.get("fleet.minutes", minutes)
        : Texts.get("fleet.hoursAndMinutes", minutes / 60, minutes % 60);
  }

  static String share(double part, double whole) {
    return whole > 0
        ? Texts.get("fleet.percent", Math.round(100 * part / whole))
        : Texts.get("fleet.none");
  }

  /** A length for a style. */
  static String percent(double part, double whole) {
    return String.format(Locale.ROOT, "%.2f%%", whole > 0 ? 100 * part / whole : 0);
  }
}
