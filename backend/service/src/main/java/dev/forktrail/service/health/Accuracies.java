package dev.forktrail.service.health;

import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PassJudged.Outcome;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts each gate's judged passes by day. */
@Singleton
public class Accuracies {
  public static final int USUAL_DAYS = 7;

  private record Count(String gate, Outcome outcome, long passes) {}

  private final Sql sql;
  private final Sites sites;

  Accuracies(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  public void save(String site, PassJudged pass) {
    sql.update(
        """
        insert into gate_accuracy values (?, ?, ?, ?, 1) on conflict (site, day, gate, outcome)
        do update set passes = gate_accuracy.passes + 1""",
        site,
        Times.instant(pass.timeS()).truncatedTo(ChronoUnit.DAYS),
        pass.gate(),
        pass.outcome().name());
  }

  /** Of the gates that have photocells, over today and so many days before it, in UTC. */
  public List<GateAccuracy> list(String site, int days) {
    Map<String, Map<Outcome, Long>> counts =
        sql
            .query(
                "select gate, outcome, sum(passes) from gate_accuracy where site = ? and day >= ? group by 1, 2",
                row ->
                    new Count(row.getString(1), Outcome.valueOf(row.getString(2)), row.getLong(3)),
                site,
                Instant.now().truncatedTo(ChronoUnit.DAYS).minus(days, ChronoUnit.DAYS))
            .stream()
            .collect(
                Collectors.groupingBy(
                    Count::gate, Collectors.toMap(Count::outcome, Count::passes)));
    return sites.model(site).orElse(SiteModel.EMPTY).gates().stream()
        .filter(gate -> gate.photocells() != null)
        .map(gate -> GateAccuracy.of(gate.id(), counts.getOrDefault(gate.id(), Map.of())))
        .toList();
  }
}
