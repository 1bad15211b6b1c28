package dev.forktrail.service.overview;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;

/** What to sort sites by: names from A, the least fresh first, and the highest number first. */
public enum SiteOrder {
  NAME,
  FRESHNESS,
  FORKLIFTS,
  PALLETS,
  CROSSINGS,
  EXCEPTIONS,
  NEAR_MISSES,
  PROBLEMS;

  public Comparator<SiteFigures> comparator() {
    return Comparator.comparing(this::key);
  }

  /** Sorts as text and differs for all sites, so it also serves as a cursor. */
  String key(SiteFigures site) {
    // Decomposed, an accented letter sorts beside its plain one.
    String name = Normalizer.normalize(site.name(), Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
    return (Long.MAX_VALUE - rank(site)) + name + "\1" + site.id();
  }

  private long rank(SiteFigures site) {
    return switch (this) {
      case NAME -> 0;
      case FRESHNESS -> Freshness.LIVE.compareTo(site.freshness());
      case FORKLIFTS -> site.forkliftsTracked();
      case PALLETS -> site.pallets();
      case CROSSINGS -> site.crossingsToday();
      case EXCEPTIONS -> site.openExceptions();
      case NEAR_MISSES -> site.nearMisses();
      case PROBLEMS -> (site.deviceFaults() << Integer.SIZE) + site.deviceProblems();
    };
  }
}
