package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.service.health.Devices;
import dev.forktrail.service.health.Problems;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps how far a site's results are saved, and the snapshot that its engine restarts from. */
@Singleton
class Checkpoints {
  private final Sql sql;
  private final Sites sites;
  private final AccessPointHealth health;
  private final Problems problems;
  private final Devices devices;

  Checkpoints(Sql sql, Sites sites, AccessPointHealth health, Problems problems, Devices devices) {
    this.problems = problems;
    this.devices = devices;
    this.health = health;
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
        insert into engine_snapshot values (?, ?, ?, ?, ?) on conflict (site) do update
        set position = excluded.position, version = excluded.version, state = excluded.state,
          learned = excluded.learned""",
        site,
        position,
        SiteEngine.SNAPSHOT_VERSION,
        Bytes.of(engine::writeTo),
        Bytes.of(engine::writeLearned));
  }

  /** Brings a new engine to its last snapshot, and returns the journal position to go on after. */
  long restore(String site, SiteEngine engine, long savedPosition) {
    List<Long> restored =
        sql.query(
            "select position, version, state, learned from engine_snapshot where site = ?",
            row -> {
              long position = row.getLong("position");
              sites.modelAt(site, position).ifPresent(engine::configure);
              if (row.getInt("version") == SiteEngine.SNAPSHOT_VERSION) {
                Bytes.load(row.getBytes("state"), engine::readFrom);
                return position;
              }
              Log.infof(
                  "Site %s has a snapshot of another release and goes on from its saved results",
                  site);
              engine.resumeProblems(
                  problems.unended(site), restoreLearned(site, engine, row.getBytes("learned")));
              devices.forgetReporting(site);
              sites.modelAt(site, savedPosition).ifPresent(engine::configure);
              return savedPosition;
            },
            site);
    return restored.isEmpty() ? 0 : restored.get(0);
  }

  /** Tried on a spare engine first: a site can run without its calibration, but not with half. */
  private boolean restoreLearned(String site, SiteEngine engine, byte[] learned) {
    SiteEngine spare = SiteEngine.standard(new MemoryPalletStore());
    spare.configure(engine.site());
    try {
      Bytes.load(learned, spare::readLearned);
    } catch (RuntimeException unreadable) {
      Log.warnf("Site %s must learn its calibration again: %s", site, unreadable.getMessage());
      health.forgetAll(site);
      return false;
    }
    Bytes.load(learned, engine::readLearned);
    return true;
  }
}
