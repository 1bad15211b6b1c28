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
  /** A model, and a position of the journal at which it was in force. */
  private record Known(long position, SiteModel model) {}

  private final Sql sql;
  private final Map<String, Known> current = new ConcurrentSkipListMap<>();

  Sites(Sql sql) {
    this.sql = sql;
  }

  public List<SiteSummary> list() {
    return current.entrySet().stream()
        .map(site -> new SiteSummary(site.getKey(), site.getValue().model.name()))
        .toList();
  }

  public Optional<SiteModel> model(String site) {
    return Optional.ofNullable(current.get(site)).map(Known::model);
  }

  /** Asks the database first, for what must never go by an older model than another server's. */
  public SiteModel newest(String site) {
    reload(site);
    return model(site).orElse(SiteModel.EMPTY);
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
    sql.query(
            "select position, model from site_version where site = ? and position > ? order by position desc limit 1",
            row -> new Known(row.getLong(1), Json.read(row.getString(2), SiteModel.class)),
            site,
            knownUpTo(site))
        .forEach(newer -> publish(site, newer.position, newer.model));
  }

  void reloadChanged() {
    sql
        .query(
            "select id, (select max(position) from site_version where site_version.site = site.id) from site",
            row -> Map.entry(row.getString(1), row.getLong(2)))
        .stream()
        .filter(latest -> latest.getValue() > knownUpTo(latest.getKey()))
        .forEach(latest -> reload(latest.getKey()));
  }

  private long knownUpTo(String site) {
    Known known = current.get(site);
    return known == null ? 0 : known.position;
  }

  public void saveVersion(String site, long position, Configuration configuration) {
    var version = new SiteVersionRow();
    version.key = new SiteVersionRow.Key(site, position);
    version.validFrom = Times.instant(configuration.timeS());
    version.actor = configuration.actor();
    version.model = Json.write(configuration.model());
    version.persist();
  }

  /** Makes the model that is saved for a position the current one, unless a later one is. */
  public void publish(String site, long position, SiteModel model) {
    current.merge(
        site,
        new Known(position, model),
        (old, given) -> given.position >= old.position ? given : old);
  }

  /** Enters the id, which every table of results refers to. */
  public void reserve(String site) {
    sql.update("insert into site values (?) on conflict do nothing", site);
  }
}
