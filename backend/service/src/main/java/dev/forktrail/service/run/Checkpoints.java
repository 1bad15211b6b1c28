package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.pallet.PalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.health.Devices;
import dev.forktrail.service.health.Problems;
import dev.forktrail.service.site.AccessPointHealth;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.service.storage.Sql;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Runs a site's transactions, and keeps the snapshot that its engine restarts from. */
@Singleton
class Checkpoints {
  /** A new engine, and the journal position to go on after. */
  record Restored(SiteEngine engine, long position) {}

  private static final int TRANSACTION_LIMIT_S = 1800;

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

  /** An import that timed out would be tried again for ever, so the limit is far above its need. */
  @Transactional
  @TransactionConfiguration(timeout = TRANSACTION_LIMIT_S)
  void commit(Runnable saving) {
    saving.run();
  }

  /** Sends everything to the database, and then takes it back. */
  @Transactional
  @TransactionConfiguration(timeout = TRANSACTION_LIMIT_S)
  void rehearse(Runnable saving) {
    saving.run();
    Panache.flush();
    QuarkusTransaction.setRollbackOnly();
  }

  /** Does nothing under a claim that is void. */
  void saveSnapshot(Claim claim, long position, byte[] state, byte[] learned) {
    sql.update(
        """
        insert into engine_snapshot select site, ?, ?, ?, ? from engine_progress where site = ? and claim = ?
        on conflict (site) do update
        set position = excluded.position, version = excluded.version, state = excluded.state,
          learned = excluded.learned""",
        position,
        SiteEngine.SNAPSHOT_VERSION,
        state,
        learned,
        claim.site(),
        claim.id());
  }

  /** Brings a new engine to the last snapshot, or to the saved results if that cannot be read. */
  Restored restore(String site, PalletStore pallets, long savedPosition) {
    List<Restored> restored =
        sql.query(
            "select position, version, state, learned from engine_snapshot where site = ?",
            row -> {
              long position = row.getLong("position");
              Optional<SiteModel> model = sites.modelAt(site, position);
              SiteEngine engine = SiteEngine.standard(pallets);
              model.ifPresent(engine::configure);
              if (row.getInt("version") != SiteEngine.SNAPSHOT_VERSION) {
                Log.infof(
                    "Site %s has a snapshot of another release and goes on from its saved results",
                    site);
              } else if (loads(site, row.getBytes("state"), engine)) {
                return new Restored(engine, position);
              }
              SiteEngine fresh = SiteEngine.standard(pallets);
              model.ifPresent(fresh::configure);
              resume(site, fresh, row.getBytes("learned"), savedPosition);
              return new Restored(fresh, savedPosition);
            },
            site);
    return restored.isEmpty() ? new Restored(SiteEngine.standard(pallets), 0) : restored.get(0);
  }

  private static boolean loads(String site, byte[] state, SiteEngine engine) {
    try {
      Bytes.load(state, engine::readFrom);
      return true;
    } catch (RuntimeException unreadable) {
      Log.errorf(
          unreadable, "Site %s cannot read its snapshot and goes on from its saved results", site);
      return false;
    }
  }

  private void resume(String site, SiteEngine engine, byte[] learned, long savedPosition) {
    // Rulings end their own problems.
    List<HealthProblem> open =
        problems.unended(site).stream()
            .filter(problem -> problem.symptom().trouble() != Trouble.SET_ASIDE)
            .toList();
    engine.resumeProblems(open, restoreLearned(site, engine, learned));
    devices.forgetReporting(site);
    sites.modelAt(site, savedPosition).ifPresent(engine::configure);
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
