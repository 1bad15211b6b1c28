package dev.forktrail.service.edge;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Each site's newest saved model. {@link Sites} may trail it on a server that does not run the
 * site, and an agent, which talks to every server in turn, must never be told an older one.
 */
@Singleton
class NewestModels {
  private record Version(long position, SiteModel model) {}

  private final Sql sql;
  private final Sites sites;
  private final Map<String, Version> known = new ConcurrentHashMap<>();

  NewestModels(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  SiteModel of(String site) {
    long position =
        sql.query(
                "select max(position) from site_version where site = ?",
                row -> row.getLong(1),
                site)
            .get(0);
    Version version = known.get(site);
    if (version == null || version.position != position) {
      version = new Version(position, sites.modelAt(site, position).orElse(SiteModel.EMPTY));
      known.put(site, version);
    }
    return version.model;
  }
}
