package dev.forktrail.service.run;

import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Keeps how far a site's results are saved, and lets only its latest runner save more. */
@Singleton
class Fence {

  /** A runner's transaction starts by writing this row, so the row names it. */
  private static final String EVICT =
      """
      select pg_terminate_backend(pid) from pg_stat_activity
      where backend_xid = (select xmax from engine_progress where site = ?)""";

  /** An import may keep the engine busy for long, and a new owner needs no timeout to end it. */
  private static final String ADVANCE =
      """
      update engine_progress set position = ? where site = ? and position = ? and claim = ?
      returning set_config('idle_in_transaction_session_timeout', '0', true)""";

  private final Sql sql;

  Fence(Sql sql) {
    this.sql = sql;
  }

  /** A former owner that is frozen in a transaction still holds its locks, so that is ended. */
  void take(Claim claim) {
    try {
      write(claim);
    } catch (Sql.Failure failure) {
      if (!failure.isLockTimeout()) {
        throw failure;
      }
      Log.warnf(
          "Ending a transaction that the former owner of site %s has left open", claim.site());
      sql.query(EVICT, row -> true, claim.site());
      write(claim);
    }
  }

  private void write(Claim claim) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.update("set local lock_timeout = '2s'");
              sql.update(
                  "insert into engine_progress values (?, 0, ?) on conflict (site) do update set claim = excluded.claim",
                  claim.site(),
                  claim.id());
            });
  }

  /** Empty once the claim is void. */
  Optional<Long> savedPosition(Claim claim) {
    return sql
        .query(
            "select position from engine_progress where site = ? and claim = ?",
            row -> row.getLong(1),
            claim.site(),
            claim.id())
        .stream()
        .findFirst();
  }

  /** Fails if the claim is void or the position has moved, so no entry is ever saved twice. */
  void advance(Claim claim, long from, long to) {
    if (sql.query(ADVANCE, row -> true, to, claim.site(), from, claim.id()).isEmpty()) {
      throw new EntryFailure.NotOfTheData(
          "Site "
              + claim.site()
              + " has another owner, or its results are no longer at journal position "
              + from);
    }
  }

  /** Writes something that only the owner may. */
  @Transactional
  void asOwner(Claim claim, long savedPosition, Runnable write) {
    advance(claim, savedPosition, savedPosition);
    write.run();
  }
}
