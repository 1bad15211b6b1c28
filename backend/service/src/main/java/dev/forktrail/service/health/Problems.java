package dev.forktrail.service.health;

import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.health.Device;
import dev.forktrail.engine.health.HealthProblem;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.service.storage.Select;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The saved problems of devices, open and ended. */
@Singleton
public class Problems {
  record Numbered(long eventId, ProblemView view) {}

  private final Sql sql;

  Problems(Sql sql) {
    this.sql = sql;
  }

  public ProblemView save(String site, long eventId, HealthChanged change) {
    Instant ended =
        change.phase() == HealthChanged.Phase.ENDED ? Times.instant(change.timeS()) : null;
    ProblemView view = ProblemView.of(change.problem(), ended);
    sql.update(
        """
        insert into health_problem values (?, ?, ?, ?, ?, ?, ?, ?, null) on conflict (site, id) do update
        set kind = excluded.kind, evidence = excluded.evidence, ended = null""",
        site,
        view.id(),
        eventId,
        view.device().kind().name(),
        view.device().id(),
        view.kind().name(),
        view.evidence(),
        view.since());
    if (ended != null) {
      sql.update(
          "update health_problem set ended = ? where site = ? and id = ?", ended, site, view.id());
    }
    return view;
  }

  /** The worst first, then the oldest. */
  public List<ProblemView> open(String site) {
    return allUnended(site).stream()
        .map(problem -> ProblemView.of(problem, null))
        .sorted(Comparator.comparing(ProblemView::severity))
        .toList();
  }

  /** As the engine knows them, in the order in which they began. */
  public List<HealthProblem> unended(String site) {
    return allUnended(site).stream()
        .filter(problem -> !LostBatches.covers(problem.symptom()))
        .toList();
  }

  private List<HealthProblem> allUnended(String site) {
    return sql.query(
        "select * from health_problem where site = ? and ended is null order by event_id",
        Problems::problem,
        site);
  }

  /** The last begun first. */
  public List<ProblemView> ended(String site, int limit) {
    return list(site, false, Long.MAX_VALUE, limit).stream().map(Numbered::view).toList();
  }

  List<Numbered> list(String site, @Nullable Boolean open, long beforeEventId, int limit) {
    var select = new Select("health_problem", site).and("event_id < ?", beforeEventId);
    if (open != null) {
      select.and(open ? "ended is null" : "ended is not null");
    }
    return select.list(
        sql,
        "event_id desc",
        limit,
        row ->
            new Numbered(
                row.getLong("event_id"),
                ProblemView.of(
                    problem(row),
                    row.getObject("ended") == null ? null : Sql.instant(row, "ended"))));
  }

  static Device device(ResultSet row) throws SQLException {
    return new Device(Device.Kind.valueOf(row.getString("device_kind")), row.getString("device"));
  }

  private static HealthProblem problem(ResultSet row) throws SQLException {
    return new HealthProblem(
        new Symptom(device(row), Trouble.valueOf(row.getString("kind")), row.getString("evidence")),
        Times.seconds(Sql.instant(row, "since")));
  }
}
