package dev.forktrail.service.retention;

import dev.forktrail.service.storage.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.function.BooleanSupplier;

/** Runs each step of retention in a transaction that gives way to everything else. */
@Singleton
public class Upkeep {
  /** The advisory lock that a step holds. A backup shares it, so its tables stay as they are. */
  public static final long LOCK = 0x466f726b_6b656570L;

  private static final int LONGEST_STEP_S = 600;

  /**
   * Others queue behind a step that waits for a table, so the wait is short. It also ends long
   * before PostgreSQL would look for a deadlock and choose a victim.
   */
  private static final String BEGIN =
      "select pg_try_advisory_xact_lock(?), set_config('lock_timeout', '100ms', true)";

  enum Outcome {
    DONE,
    MORE,
    /** Nothing was changed, because a lock was taken. */
    GAVE_WAY
  }

  private final Sql sql;

  Upkeep(Sql sql) {
    this.sql = sql;
  }

  /** The step says whether more is to come. */
  Outcome attempt(BooleanSupplier step) {
    try {
      return QuarkusTransaction.requiringNew()
          .timeout(LONGEST_STEP_S)
          .call(
              () -> {
                if (!sql.query(BEGIN, row -> row.getBoolean(1), LOCK).get(0)) {
                  return Outcome.GAVE_WAY;
                }
                return step.getAsBoolean() ? Outcome.MORE : Outcome.DONE;
              });
    } catch (Sql.Failure failure) {
      if (failure.isLockTimeout()) {
        return Outcome.GAVE_WAY;
      }
      throw failure;
    }
  }
}
