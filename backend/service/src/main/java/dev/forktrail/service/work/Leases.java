package dev.forktrail.service.work;

import dev.forktrail.service.storage.Sql;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/**
 * Names that one holder has for a while, by the database's clock. Unlike PostgreSQL's own locks, a
 * lease ties up no connection, and runs out when its holder is frozen.
 */
@Singleton
public class Leases {
  private static final String TAKE =
      """
      insert into lease values (?, ?, now() + ? * interval '1 second')
      on conflict (name) do update set holder = excluded.holder, expires = excluded.expires
      where lease.expires < now()""";

  private final Sql sql;

  Leases(Sql sql) {
    this.sql = sql;
  }

  /** False while anybody has it. */
  public boolean take(String name, String holder, Duration life) {
    return sql.update(TAKE, name, holder, life.toSeconds()) == 1;
  }

  /** False if another has taken it meanwhile. */
  boolean renew(String name, String holder, Duration life) {
    return sql.update(
            "update lease set expires = now() + ? * interval '1 second' where name = ? and holder = ?",
            life.toSeconds(),
            name,
            holder)
        == 1;
  }

  public Optional<String> holderOf(String name) {
    return sql
        .query("select holder from lease where name = ?", row -> row.getString(1), name)
        .stream()
        .findFirst();
  }

  /** Does not fail, as the work under the lease is done. */
  public void release(String name, String holder) {
    try {
      sql.update("delete from lease where name = ? and holder = ?", name, holder);
    } catch (Sql.Failure away) {
      Log.warnf("The lease '%s' is left to run out: %s", name, away.getMessage());
    }
  }

  void forgetAbandoned() {
    sql.update("delete from lease where expires < now() - interval '1 hour'");
  }
}
