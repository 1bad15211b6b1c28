package dev.forktrail.service.site;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps the engine's latest word on each access point. */
@Singleton
public class AccessPointHealth {
  private final Sql sql;

  AccessPointHealth(Sql sql) {
    this.sql = sql;
  }

  public void save(String site, AccessPointChanged change) {
    sql.update(
        """
        insert into access_point_health values (?, ?, ?, ?, ?) on conflict (site, bssid) do update
        set health = excluded.health, detail = excluded.detail, since = excluded.since""",
        site,
        change.bssid(),
        change.health().name(),
        change.detail(),
        Times.instant(change.timeS()));
  }

  /** An access point that is moved or taken out of the model starts with a clean record. */
  public void forgetChanged(String site, SiteModel before, SiteModel after) {
    Set<AccessPoint> changed = new HashSet<>(before.accessPoints());
    after.accessPoints().forEach(changed::remove);
    sql.update(
        "delete from access_point_health where site = ? and bssid = any (?::text[])",
        site,
        changed.stream().map(AccessPoint::bssid).toArray(String[]::new));
  }

  /** For an engine without its calibration: it would never take back what an earlier one said. */
  public void forgetAll(String site) {
    sql.update("delete from access_point_health where site = ?", site);
  }

  public List<AccessPointView> viewsOf(String site, List<AccessPoint> points) {
    Map<String, AccessPointChanged> changes =
        sql
            .query(
                "select * from access_point_health where site = ? and bssid = any (?::text[])",
                row ->
                    new AccessPointChanged(
                        Times.seconds(Sql.instant(row, "since")),
                        row.getString("bssid"),
                        Health.valueOf(row.getString("health")),
                        row.getString("detail")),
                site,
                points.stream().map(AccessPoint::bssid).toArray(String[]::new))
            .stream()
            .collect(Collectors.toMap(AccessPointChanged::bssid, change -> change));
    return points.stream()
        .map(point -> AccessPointView.of(point, changes.get(point.bssid())))
        .toList();
  }
}
