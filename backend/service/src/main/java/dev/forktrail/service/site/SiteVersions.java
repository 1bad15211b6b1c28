package dev.forktrail.service.site;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Every model that a site has had. */
@Singleton
public class SiteVersions {
  private final Sql sql;

  SiteVersions(Sql sql) {
    this.sql = sql;
  }

  /** The newest first. */
  public List<SiteVersion> list(String site, int limit) {
    return sql.query(
        "select position, valid_from, actor from site_version where site = ? order by position desc limit ?",
        row -> new SiteVersion(row.getLong(1), Sql.instant(row, "valid_from"), row.getString(3)),
        site,
        limit);
  }

  public SiteVersion latest(String site) {
    return list(site, 1).stream().findFirst().orElseThrow(() -> Refusal.notFound("site", site));
  }

  public SiteModel model(String site, long version) {
    return sql
        .query(
            "select model from site_version where site = ? and position = ?",
            row -> Json.read(row.getString(1), SiteModel.class),
            site,
            version)
        .stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("version", Long.toString(version)));
  }
}
