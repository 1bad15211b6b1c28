package dev.forktrail.service.webhook;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Keeps the endpoints, and takes an admin's changes to them. */
@Singleton
class Webhooks {
  private static final String TRY_AFRESH =
      "failed_attempts = 0, next_attempt = null, revision = revision + 1";

  private final Sql sql;

  Webhooks(Sql sql) {
    this.sql = sql;
  }

  List<Webhook> all() {
    return sql.query("select * from webhook", Webhooks::read);
  }

  List<Webhook> of(String site) {
    return sql.query("select * from webhook where site = ?", Webhooks::read, site);
  }

  List<Webhook> of(Set<String> sites) {
    return sql.query(
        "select * from webhook where site = any (?::text[])",
        Webhooks::read,
        (Object) sites.toArray(String[]::new));
  }

  /** Empty if it is gone, paused, or another's to send. */
  Optional<Webhook> toSend(String id, Mandate mandate) {
    return sql
        .query(
            "select * from webhook where id = ? and enabled and " + Mandate.HOLDS,
            Webhooks::read,
            id,
            mandate.value())
        .stream()
        .findFirst();
  }

  Optional<Webhook> find(String site, String id) {
    return sql
        .query("select * from webhook where site = ? and id = ?", Webhooks::read, site, id)
        .stream()
        .findFirst();
  }

  String create(String site, WebhookInput input, String secret, long position) {
    String id = UUID.randomUUID().toString();
    sql.update(
        """
        insert into webhook (id, site, url, types, description, enabled, secret, position)
        values (?, ?, ?, ?::text[], nullif(?, ''), ?, ?, ?)""",
        id,
        site,
        input.url(),
        input.types().toArray(String[]::new),
        Objects.requireNonNullElse(input.description(), ""),
        input.wantsDeliveries(),
        secret,
        position);
    return id;
  }

  void update(Webhook hook, WebhookInput input) {
    change(
        hook,
        "url = ?, types = ?::text[], description = nullif(?, ''), enabled = ?",
        input.url(),
        input.types().toArray(String[]::new),
        Objects.requireNonNullElse(input.description(), ""),
        input.wantsDeliveries());
  }

  void rotate(Webhook hook, String secret, Instant oldUntil) {
    change(hook, "old_secret = secret, old_secret_until = ?, secret = ?", oldUntil, secret);
  }

  void retry(Webhook hook) {
    change(hook, "enabled = true");
  }

  void moveTo(Webhook hook, long position) {
    change(hook, "position = ?", position);
  }

  void delete(Webhook hook) {
    sql.update("delete from webhook where id = ?", hook.id());
  }

  private void change(Webhook hook, String assignments, Object... values) {
    sql.update(
        "update webhook set " + assignments + ", " + TRY_AFRESH + " where id = ?",
        Stream.concat(Arrays.stream(values), Stream.of(hook.id())).toArray());
  }

  private static Webhook read(ResultSet row) throws SQLException {
    String secret = row.getString("secret");
    String oldSecret = row.getString("old_secret");
    boolean rotating =
        oldSecret != null && Sql.instant(row, "old_secret_until").isAfter(Instant.now());
    return new Webhook(
        row.getString("id"),
        row.getString("site"),
        row.getString("url"),
        List.of((String[]) row.getArray("types").getArray()),
        row.getString("description"),
        row.getBoolean("enabled"),
        rotating ? List.of(secret, oldSecret) : List.of(secret),
        row.getLong("position"),
        row.getInt("failed_attempts"),
        row.getObject("next_attempt") == null ? null : Sql.instant(row, "next_attempt"),
        row.getLong("revision"));
  }
}
