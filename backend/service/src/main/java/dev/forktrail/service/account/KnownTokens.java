package dev.forktrail.service.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tokens in use, so that a phone's request needs no query. One query a second confirms them
 * all, which is how a revocation on another server arrives.
 */
@Singleton
class KnownTokens {
  private static final Duration PERIOD = Duration.ofSeconds(1);

  /** When the last confirmation is older than this, every request asks the database itself. */
  private static final Duration TRUSTED = Duration.ofSeconds(5);

  private final Cache<String, Token> bySecretHash =
      Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(5)).build();
  private final Sql sql;
  private final Worker confirming;
  private volatile long confirmedNs = System.nanoTime();
  private volatile boolean databaseAway;

  KnownTokens(Sql sql) {
    this.sql = sql;
    confirming = Worker.start("Token check", PERIOD, this::confirm);
  }

  /** Does not block. Empty if only {@link #lookUp} can tell. */
  Optional<Token> known(String secret) {
    if (System.nanoTime() - confirmedNs < TRUSTED.toNanos()) {
      return Optional.ofNullable(bySecretHash.getIfPresent(Secrets.sha256(secret)));
    }
    if (databaseAway) {
      // Or else hundreds of requests a second would each wait for a connection.
      throw Refusal.unavailable(Denial.DATABASE_AWAY);
    }
    return Optional.empty();
  }

  Optional<Token> lookUp(String secret) {
    return Optional.ofNullable(
        bySecretHash.asMap().compute(Secrets.sha256(secret), (hash, old) -> load(hash)));
  }

  /** Waits for a look-up under way, so that the token cannot come back. */
  void forget(String secretHash) {
    bySecretHash.invalidate(secretHash);
  }

  private @Nullable Token load(String secretHash) {
    List<Token> found =
        sql.query("select * from token where secret_hash = ?", TokenRow::read, secretHash);
    return found.isEmpty() ? null : found.get(0);
  }

  private void confirm() {
    long startNs = System.nanoTime();
    String[] hashes = bySecretHash.asMap().keySet().toArray(String[]::new);
    try {
      if (hashes.length > 0) {
        bySecretHash.invalidateAll(
            sql.query(
                "select unnest(?::text[]) except select secret_hash from token",
                row -> row.getString(1),
                (Object) hashes));
      }
      confirmedNs = startNs;
      databaseAway = false;
    } catch (Sql.Failure away) {
      databaseAway = true;
    }
  }

  void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    confirming.close();
  }
}
