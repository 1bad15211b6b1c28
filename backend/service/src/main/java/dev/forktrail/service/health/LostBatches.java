package dev.forktrail.service.health;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.run.Runners;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a problem open for each phone that has lately dropped batches. The saved totals decide, so
 * these problems begin and end here and not in the engine.
 */
@Singleton
public class LostBatches {
  /** A phone's running total, and when it last rose. */
  public record Loss(String site, String forklift, long total, Instant rose) {}

  private record Open(String site, String forklift, String id, String evidence) {}

  private static final long WAIT_FOR_JOURNAL_S = 5;

  private final Sql sql;
  private final Journal journal;
  private final Runners runners;

  LostBatches(Sql sql, Journal journal, Runners runners) {
    this.runners = runners;
    this.sql = sql;
    this.journal = journal;
  }

  public boolean hasRisen(String tokenId, long total) {
    return total > 0 && !rise(tokenId, total, Instant.now()).isEmpty();
  }

  /** Puts a rise over the phone's saved total into the journal, and so into the feed. */
  public void tell(String tokenId, long total, Instant time) {
    rise(tokenId, total, time)
        .forEach(
            rise ->
                journal
                    .append(rise.getKey(), rise.getValue())
                    .orTimeout(WAIT_FOR_JOURNAL_S, TimeUnit.SECONDS)
                    .join());
  }

  private List<Map.Entry<String, DropReport>> rise(String tokenId, long total, Instant time) {
    return sql.query(
        """
    select site, forklift, coalesce(dropped_batches, 0) from token
    left join phone on phone.token = id where id = ? and coalesce(dropped_batches, 0) < ?""",
        row ->
            Map.entry(
                row.getString(1),
                new DropReport(
                    Times.seconds(time), row.getString(2), tokenId, total - row.getLong(3), total)),
        tokenId,
        total);
  }

  static boolean covers(Symptom symptom) {
    return symptom.trouble() == Trouble.LOST_READS && symptom.device().kind() == Device.Kind.PHONE;
  }

  /**
   * Begins or updates the problems of these losses, and ends all others, at this server's sites.
   */
  public void showOnly(List<Loss> losses) {
    Map<List<String>, Open> open = new HashMap<>();
    sql.query(
            """
            select site, device, id, evidence from health_problem
            where ended is null and device_kind = 'PHONE' and kind = 'LOST_READS'""",
            row -> new Open(row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
        .forEach(each -> open.put(List.of(each.site(), each.forklift()), each));
    for (Loss loss : losses) {
      if (!runners.runsHere(loss.site())) {
        continue;
      }
      String evidence =
          "It has dropped "
              + loss.total()
              + (loss.total() == 1 ? " batch" : " batches")
              + " in all";
      Open known = open.remove(List.of(loss.site(), loss.forklift()));
      if (known == null) {
        begin(loss, evidence);
      } else if (!known.evidence().equals(evidence)) {
        sql.update(
            "update health_problem set evidence = ? where site = ? and id = ?",
            evidence,
            known.site(),
            known.id());
      }
    }
    open.values().removeIf(over -> !runners.runsHere(over.site()));
    for (Open over : open.values()) {
      sql.update(
          "update health_problem set ended = ? where site = ? and id = ?",
          Instant.now(),
          over.site(),
          over.id());
    }
  }

  /** It has no event, and takes its place in the order after the site's last problem. */
  private void begin(Loss loss, String evidence) {
    var symptom = new Symptom(Device.phone(loss.forklift()), Trouble.LOST_READS, evidence);
    sql.update(
        """
        insert into health_problem
        select ?, ?, coalesce(max(event_id), 0) + 1, 'PHONE', ?, 'LOST_READS', ?, ?, null
        from health_problem where site = ? on conflict (site, id) do update set ended = null""",
        loss.site(),
        new HealthProblem(symptom, Times.seconds(loss.rose())).id(),
        loss.forklift(),
        evidence,
        loss.rose(),
        loss.site());
  }
}
