package dev.forktrail.service.overview;

import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.activity.Activity;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the figures of any number of sites from their saved results, in one statement. */
@Singleton
class FigureQuery {
  private static final Duration NEAR_MISSES_OF = Duration.ofDays(7);

  private static final String FIGURES =
      """
      select wanted.site, now(),
        (select advanced from engine_progress where site = wanted.site),
        greatest(
          (select max(time) from live_position where site = wanted.site),
          (select max(case when reporting then advanced else since end)
           from device_presence join engine_progress using (site)
           where site = wanted.site and device_kind = 'READER')) as last_data,
        array(select forklift from live_position where site = wanted.site and state <> 'LOST'
          and time > now() - make_interval(secs => ?)) as tracked,
        (select count(*) from pallet where site = wanted.site
          and status in ('RECEIVED', 'CARRIED', 'STORED', 'STAGED')) as pallets,
        (select count(*) from crossing where site = wanted.site and time >= wanted.midnight)
          as crossings,
        (select count(*) from doubt where site = wanted.site and settled_s is null) as exceptions,
        (select count(*) from near_miss where site = wanted.site and time >= ?
          and verdict <> 'DISMISSED') as near_misses,
        array(select kind from health_problem where site = wanted.site and ended is null) as problems
      from unnest(?::text[], ?::timestamptz[]) as wanted (site, midnight)""";

  private final Sql sql;
  private final Sites sites;

  FigureQuery(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  List<SiteFigures> of(List<SiteSummary> wanted) {
    Instant now = Instant.now();
    return sql.query(
        FIGURES,
        this::figures,
        Freshness.PATIENCE.toSeconds(),
        // As on the safety page, so that both show the same number.
        Activity.bucketOf(now.minus(NEAR_MISSES_OF)),
        wanted.stream().map(SiteSummary::id).toArray(String[]::new),
        wanted.stream().map(site -> midnight(site.id(), now).toString()).toArray(String[]::new));
  }

  private Instant midnight(String site, Instant now) {
    ZoneId zone = ZoneId.of(sites.require(site).timeZone());
    return LocalDate.ofInstant(now, zone).atStartOfDay(zone).toInstant();
  }

  private SiteFigures figures(ResultSet row) throws SQLException {
    String site = row.getString("site");
    SiteModel model = sites.require(site);
    Instant lastData = timeIfAny(row, "last_data");
    List<String> problems = Sql.texts(row, "problems");
    return new SiteFigures(
        site,
        model.name(),
        Freshness.of(Sql.instant(row, "now"), timeIfAny(row, "advanced"), lastData),
        lastData,
        model.forklifts().size(),
        Sql.texts(row, "tracked").stream().filter(id -> model.forklift(id).isPresent()).count(),
        row.getLong("pallets"),
        row.getLong("crossings"),
        row.getLong("exceptions"),
        row.getLong("near_misses"),
        problems.size(),
        problems.stream()
            .filter(kind -> Trouble.valueOf(kind).severity() == Trouble.Severity.FAULT)
            .count());
  }

  private static @Nullable Instant timeIfAny(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : Sql.instant(row, column);
  }
}
