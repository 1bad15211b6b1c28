package dev.forktrail.service.overview;

import dev.forktrail.service.site.SiteSummary;
import org.jspecify.annotations.Nullable;

/**
 * Which sites to list.
 *
 * @param text a part of the name or id; empty takes all
 * @param attention whether they need attention; absent takes both
 */
public record OverviewFilter(String text, @Nullable Boolean attention) {
  public boolean takes(SiteFigures site) {
    return new SiteSummary(site.id(), site.name()).matches(text)
        && (attention == null || attention == site.needsAttention());
  }
}
