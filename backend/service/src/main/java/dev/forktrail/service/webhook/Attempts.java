package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.FeedEvent;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Saves how deliveries went, without undoing what an admin changed during one. */
@Singleton
class Attempts {
  private static final int KEPT_FAILURES = 1_000;
  private static final int GONE = 410;

  private final Sql sql;

  Attempts(Sql sql) {
    this.sql = sql;
  }

  void advance(Webhook hook, Mandate mandate, long position) {
    sql.update(
        """
        update webhook set position = ?, failed_attempts = 0, next_attempt = null
        where id = ? and position = ? and\s"""
            + Mandate.HOLDS,
        position,
        hook.id(),
        hook.position(),
        mandate.value());
  }

  @Transactional
  void fail(Webhook hook, Mandate mandate, FeedEvent event, Outcome outcome) {
    Instant now = Instant.now();
    int failures = hook.failedAttempts() + 1;
    double chance = ThreadLocalRandom.current().nextDouble();
    sql.update(
        """
        update webhook set failed_attempts = ?, next_attempt = ?, enabled = ?
        where id = ? and revision = ? and\s"""
            + Mandate.HOLDS,
        failures,
        Backoff.nextAttempt(now, failures, chance, outcome.retryAfter()),
        outcome.status() != GONE,
        hook.id(),
        hook.revision(),
        mandate.value());
    sql.update(
        """
        insert into webhook_failure (webhook, event, time, attempt, status, detail)
        select id, ?, ?, ?, nullif(?, 0), ? from webhook where id = ? and\s"""
            + Mandate.HOLDS,
        Long.parseLong(event.id()),
        now,
        failures,
        outcome.status(),
        outcome.detail(),
        hook.id(),
        mandate.value());
    sql.update(
        """
        delete from webhook_failure where webhook = ? and id <= (
          select id from webhook_failure where webhook = ? order by id desc offset ? limit 1)""",
        hook.id(),
        hook.id(),
        KEPT_FAILURES);
  }

  List<DeliveryFailure> failures(Webhook hook, long beforeId, int limit) {
    return sql.query(
        "select * from webhook_failure where webhook = ? and id < ? order by id desc limit ?",
        row ->
            new DeliveryFailure(
                row.getString("id"),
                row.getString("event"),
                Sql.instant(row, "time"),
                row.getInt("attempt"),
                row.getObject("status", Integer.class),
                row.getString("detail")),
        hook.id(),
        beforeId,
        limit);
  }
}
