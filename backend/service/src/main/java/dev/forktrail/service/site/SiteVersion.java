package dev.forktrail.service.site;

import java.time.Instant;

/**
 * One saved state of a site's model.
 *
 * @param version grows with each save, by any amount
 */
public record SiteVersion(long version, Instant validFrom, String actor) {}
