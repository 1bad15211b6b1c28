package dev.forktrail.service.audit;

import dev.forktrail.service.api.Redaction;
import dev.forktrail.service.storage.Sql;
import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Writes the audit log. A line joins the caller's transaction, so it stands or falls with it. */
@Singleton
public class Audit {
  private static final int MAX_NAME_LENGTH = 250;
  private static final int MAX_DETAIL_LENGTH = 1_000;

  private final Sql sql;

  private final SecurityIdentity identity;

  Audit(Sql sql, SecurityIdentity identity) {
    this.sql = sql;
    this.identity = identity;
  }

  /** Notes a change by the user or token behind the current request, on a page or over REST. */
  public void byCaller(@Nullable String site, String action, String subject, String detail) {
    boolean inRequest = Arc.container().requestContext().isActive();
    String actor =
        !inRequest
            ? "system"
            : identity.isAnonymous() ? "anonymous" : identity.getPrincipal().getName();
    record(actor, site, action, subject, detail);
  }

  /**
   * Notes a change. It blocks, and no argument may hold a secret.
   *
   * @param site null for what concerns the whole server, such as a user
   * @param action a noun and what happened to it, as in {@code webhook.created}
   * @param subject the id of what changed
   */
  public void record(
      String actor, @Nullable String site, String action, String subject, String detail) {
    sql.update(
        "insert into audit_log (actor, site, action, subject, detail)"
            + " values (?, nullif(?, ''), ?, ?, ?)",
        storable(actor, MAX_NAME_LENGTH),
        site == null ? "" : site,
        action,
        storable(subject, MAX_NAME_LENGTH),
        storable(detail, MAX_DETAIL_LENGTH));
  }

  /** Any text is taken, so that no choice of name keeps a change out of the log. */
  private static String storable(String given, int most) {
    String text = Redaction.of(given);
    var kept = new StringBuilder();
    text.codePoints()
        .limit(most)
        .map(c -> Character.isISOControl(c) ? ' ' : c)
        .forEach(kept::appendCodePoint);
    return kept.length() < text.length() ? kept + "…" : kept.toString();
  }
}
