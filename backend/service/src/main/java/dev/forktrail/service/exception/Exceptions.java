package dev.forktrail.service.exception;

import dev.forktrail.engine.event.EventId;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.service.storage.Select;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Finds exceptions and their audit trails. */
@Singleton
public class Exceptions {
  /** The steps of its pallets, or of its tag, that the settling journal entry made. */
  private static final String STEPS =
      """
      select step.* from doubt join pallet_step step on step.site = doubt.site
        and step.id >= settled_event / %1$d * %1$d and step.id < (settled_event / %1$d + 1) * %1$d
      where doubt.site = ? and doubt.id = ? and (step.sscc = any (pallets) or step.epc = doubt.epc)
      order by step.id"""
          .formatted(EventId.of(1, 0));

  private final Sql sql;

  Exceptions(Sql sql) {
    this.sql = sql;
  }

  /** The last raised first, going on after the exception with the given id; empty for the start. */
  public List<ExceptionView> list(String site, ExceptionFilter filter, String afterId, int limit) {
    return new Select("doubt", site)
        .and(
            "raised_event < (select raised_event from doubt where site = ? and id = ?)",
            site,
            afterId.isEmpty() ? null : afterId)
        .and("(settled_s is null) = ?", filter.open())
        .and("kind = ?", filter.kind())
        .and("gate = ?", filter.gate())
        .and("pallets @> array[?::text]", filter.pallet())
        .list(sql, "raised_event desc", limit, row -> ExceptionView.of(DoubtTable.read(row)));
  }

  public AuditedException require(String site, String id) {
    Doubt doubt =
        new DoubtTable(sql, site).find(id).orElseThrow(() -> Refusal.notFound("exception", id));
    return AuditedException.of(
        ExceptionView.of(doubt), sql.query(STEPS, PalletStep::read, site, id));
  }

  /** The gates that have an open alert of a wrong pallet. */
  public Set<String> alertedGates(String site) {
    return Set.copyOf(
        sql.query(
            "select gate from doubt where site = ? and kind = 'WRONG_PALLET' and settled_s is null",
            row -> row.getString(1),
            site));
  }
}
