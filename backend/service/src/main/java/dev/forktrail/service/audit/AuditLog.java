package dev.forktrail.service.audit;

import dev.forktrail.service.account.AllowedSites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the audit log. */
@Singleton
public class AuditLog {
  private final Sql sql;

  AuditLog(Sql sql) {
    this.sql = sql;
  }

  /** Newest first. Lines of no site, such as those about users, need all sites. */
  public List<AuditLine> list(AllowedSites sites, AuditFilter filter, long beforeId, int limit) {
    Conditions where =
        new Conditions()
            .and("id < ?", beforeId)
            .and("site = any (?)", sites.all() ? null : sites.ids().toArray(String[]::new))
            .and("site = ?", filter.site())
            .and("actor = ?", filter.actor())
            .and("starts_with(action || '.', ? || '.')", filter.action())
            .and("subject = ?", filter.subject())
            .and(
                "strpos(lower(concat_ws(' ', actor, action, subject, detail)), lower(?)) > 0",
                filter.text())
            .and("at >= ?", filter.from())
            .and("at < ?", filter.to());
    return sql.query(
        "select * from audit_log where " + where.text + " order by id desc limit " + limit,
        row ->
            new AuditLine(
                row.getString("id"),
                Sql.instant(row, "at"),
                row.getString("actor"),
                row.getString("site"),
                row.getString("action"),
                row.getString("subject"),
                row.getString("detail")),
        where.values.toArray());
  }

  /** Unlike a {@code Select}, these span all sites. */
  private static final class Conditions {
    final StringJoiner text = new StringJoiner(" and ");
    final List<Object> values = new ArrayList<>();

    Conditions and(String condition, @Nullable Object value) {
      if (value != null) {
        text.add(condition);
        values.add(value);
      }
      return this;
    }
  }
}
