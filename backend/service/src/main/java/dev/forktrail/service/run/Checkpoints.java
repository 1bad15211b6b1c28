package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Keeps how far a site's results are saved, and the snapshot that its engine restarts from. */
@Singleton
class Checkpoints {
  private final Sql sql;
  private final Sites sites;

  Checkpoints(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  long savedPosition(String site) {
    sql.update("insert into engine_progress values (?, 0) on conflict do nothing", site);
    return sql.query(
            "select position from engine_progress where site = ?", row -> row.getLong(1), site)
        .get(0);
  }

  /** Fails if the saved position is not the expected one, so no entry is ever saved twice. */
  void advance(String site, long from, long to) {
    if (sql.update(
            "update engine_progress set position = ? where site = ? and position = ?",
            to,
            site,
            from)
        != 1) {
      throw new IllegalStateException(
          "The results of site " + site + " are no longer at journal position " + from);
    }
  }

  void saveSnapshot(String site, long position, SiteEngine engine) {
    sql.update(
        """
        insert into engine_snapshot values (?, ?, ?, ?) on conflict (site) do update
        set position = excluded.position, version = excluded.version, state = excluded.state""",
        site,
        position,
        SiteEngine.SNAPSHOT_VERSION,
        Bytes.of(engine::writeTo));
  }

  /** Brings a new engine to its last snapshot, and returns the journal position to go on after. */
  long restore(String site, SiteEngine engine, long savedPosition) {
    Optional<Long> restored =
        sql
            .query(
                "select position, version, state from engine_snapshot where site = ?",
                row -> {
                  if (row.getInt("version") != SiteEngine.SNAPSHOT_VERSION) {
                    Log.infof(
                        "Site %s has a snapshot of another release and goes on from its saved results",
                        site);
                    sites.modelAt(site, savedPosition).ifPresent(engine::configure);
                    return savedPosition;
                  }
                  long position = row.getLong("position");
                  sites.modelAt(site, position).ifPresent(engine::configure);
                  return Bytes.read(
                      row.getBytes("state"),
                      in -> {
                        engine.readFrom(in);
                        return position;
                      });
                },
                site)
            .stream()
            .findFirst();
    return restored.orElse(0L);
  }
}
