package dev.forktrail.service.site;

import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** The sites, with their current models at hand in memory and the earlier ones in the database. */
@Singleton
public class Sites {
  private final Sql sql;
  private final Map<String, SiteModel> current = new ConcurrentSkipListMap<>();

  Sites(Sql sql) {
    this.sql = sql;
  }

  public List<SiteSummary> list() {
    return current.entrySet().stream()
        .map(site -> new SiteSummary(site.getKey(), site.getValue().name()))
        .toList();
  }

  public Optional<SiteModel> model(String site) {
    return Optional.ofNullable(current.get(site));
  }

  public SiteModel require(String site) {
    return model(site).orElseThrow(() -> Refusal.notFound("site", site));
  }

  /** The model that was in force at a position of the journal. */
  @Transactional
  public Optional<SiteModel> modelAt(String site, long position) {
    return SiteVersionRow.<SiteVersionRow>find(
            "key.site = ?1 and key.position <= ?2 order by key.position desc", site, position)
        .firstResultOptional()
        .map(version -> Json.read(version.model, SiteModel.class));
  }

  /** Reads the current models, and returns the ids of all sites. */
  public List<String> load() {
    List<String> ids = ids();
    ids.forEach(this::reload);
    return ids;
  }

  /** Also of those whose first model is still on its way. */
  public List<String> ids() {
    return sql.query("select id from site", row -> row.getString(1));
  }

  /** Reads a site's current model, which another server may have saved. */
  public void reload(String site) {
    modelAt(site, Long.MAX_VALUE).ifPresent(model -> publish(site, model));
  }

  public void saveVersion(String site, long position, Configuration configuration) {
    var version = new SiteVersionRow();
    version.key = new SiteVersionRow.Key(site, position);
    version.validFrom = Times.instant(configuration.timeS());
    version.actor = configuration.actor();
    version.model = Json.write(configuration.model());
    version.persist();
  }

  /** Makes a saved version the current one. */
  public void publish(String site, SiteModel model) {
    current.put(site, model);
  }

  /** Enters the id, which every table of results refers to. */
  public void reserve(String site) {
    sql.update("insert into site values (?) on conflict do nothing", site);
  }
}
