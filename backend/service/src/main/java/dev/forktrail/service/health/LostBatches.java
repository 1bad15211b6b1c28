package dev.forktrail.service.health;

import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a problem open for each phone that has lately dropped batches. The count is no part of the
 * journal, so these problems begin and end here and not in the engine.
 */
@Singleton
public class LostBatches {
  /** A phone's running total, and when it last rose. */
  public record Loss(String site, String forklift, long total, Instant rose) {}

  private record Open(String site, String forklift, String id, String evidence) {}

  private final Sql sql;

  LostBatches(Sql sql) {
    this.sql = sql;
  }

  static boolean covers(Symptom symptom) {
    return symptom.trouble() == Trouble.LOST_READS && symptom.device().kind() == Device.Kind.PHONE;
  }

  /** Begins or updates the problems of these losses, and ends all others. */
  public void showOnly(List<Loss> losses) {
    Map<List<String>, Open> open = new HashMap<>();
    sql.query(
            """
            select site, device, id, evidence from health_problem
            where ended is null and device_kind = 'PHONE' and kind = 'LOST_READS'""",
            row -> new Open(row.getString(1), row.getString(2), row.getString(3), row.getString(4)))
        .forEach(each -> open.put(List.of(each.site(), each.forklift()), each));
    for (Loss loss : losses) {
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
