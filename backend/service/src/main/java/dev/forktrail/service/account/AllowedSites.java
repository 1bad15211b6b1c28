package dev.forktrail.service.account;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import java.util.List;

/**
 * The sites that a user or token may reach. Every check of a site, on pages and in the API, asks
 * this.
 *
 * @param ids sorted; {@code *} alone stands for all sites, also those to come
 */
public record AllowedSites(@JsonValue List<String> ids) {
  private static final String EVERY = "*";
  public static final AllowedSites ALL = new AllowedSites(List.of(EVERY));
  static final AllowedSites NONE = new AllowedSites(List.of());

  public AllowedSites {
    ids = ids.contains(EVERY) ? List.of(EVERY) : ids.stream().distinct().sorted().toList();
  }

  public boolean all() {
    return ids.contains(EVERY);
  }

  public boolean include(String site) {
    return all() || ids.contains(site);
  }

  /** Answers alike whether or not the site exists. */
  public void require(String site) {
    if (!include(site)) {
      throw Refusal.forbidden("You are limited to other sites");
    }
  }

  public List<SiteSummary> among(Sites sites) {
    return sites.list().stream().filter(site -> include(site.id())).toList();
  }

  /** For the audit log. */
  String inWords() {
    return all() ? "all sites" : ids.isEmpty() ? "no site" : String.join(", ", ids);
  }
}
