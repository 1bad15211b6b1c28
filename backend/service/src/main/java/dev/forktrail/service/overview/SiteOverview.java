package dev.forktrail.service.overview;

import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Gives each caller their sites' figures, from one reading that all pages and requests share. */
@Singleton
public class SiteOverview {
  private static final Duration KEPT_AT_LEAST = Duration.ofSeconds(2);
  private static final Duration KEPT_AT_MOST = Duration.ofSeconds(30);

  /** A slow reading is kept longer, so that the overview takes a small share of the database. */
  private static final int KEPT_PER_READING_TIME = 20;

  private final Sites sites;
  private final FigureQuery query;
  private List<SiteSummary> readFor = List.of();
  private List<SiteFigures> figures = List.of();
  private long expiresNs = System.nanoTime();

  SiteOverview(Sites sites, FigureQuery query) {
    this.sites = sites;
    this.query = query;
  }

  /** It may wait for the database. */
  public List<SiteFigures> of(AllowedSites allowed) {
    return ofAll().stream().filter(site -> allowed.include(site.id())).toList();
  }

  private synchronized List<SiteFigures> ofAll() {
    List<SiteSummary> all = sites.list();
    long startNs = System.nanoTime();
    if (startNs - expiresNs >= 0 || !all.equals(readFor)) {
      figures = query.of(all);
      readFor = all;
      long endNs = System.nanoTime();
      long keptNs = Math.max(KEPT_AT_LEAST.toNanos(), KEPT_PER_READING_TIME * (endNs - startNs));
      expiresNs = endNs + Math.min(keptNs, KEPT_AT_MOST.toNanos());
    }
    return figures;
  }
}
