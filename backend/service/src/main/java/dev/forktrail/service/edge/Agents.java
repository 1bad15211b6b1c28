package dev.forktrail.service.edge;

import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which agent has each site's readers. It lives in the database, so every server knows. */
@Singleton
public class Agents {
  /** Longer than an agent takes to give up on a frozen server, twice. */
  private static final String SILENT_AFTER = "interval '15 s'";

  private static final Duration FRESH_FOR = Duration.ofMillis(500);
  private static final String NEWEST =
      """
      select distinct on (agent.site) agent.site, name, heard, heard < now() - %s as silent, condition
      from edge_agent agent join token on token.id = agent.token order by agent.site, heard desc"""
          .formatted(SILENT_AFTER);
  private static final String SEAT =
      """
      insert into edge_agent as old
      select ?, ?, id, now(), ? from token where id = ? and not exists (
        select from edge_agent other where other.site = ? and other.spool <> ? and heard >= now() - %s)
      on conflict (site, spool) do update set token = excluded.token, heard = excluded.heard,
        condition = case when ? then excluded.condition else old.condition end"""
          .formatted(SILENT_AFTER);
  private static final String UNTOLD = Json.write(new CheckIn.Condition("", 0, 0, 0, 0, List.of()));

  /** The condition is parsed only for those who ask. */
  private record Row(String name, Instant heard, boolean silent, String condition) {}

  private final Sql sql;
  private final Worker following;
  private volatile @Nullable Map<String, Row> bySite;

  Agents(Sql sql) {
    this.sql = sql;
    following = Worker.start("Edge agents", FRESH_FOR, this::follow);
  }

  /** From an agent's first check-in until its token is revoked. */
  public boolean serve(String site) {
    return rows().containsKey(site);
  }

  /** Half a second old at most, unless the database is away. */
  public Optional<AgentView> of(String site) {
    return Optional.ofNullable(rows().get(site))
        .map(
            row ->
                new AgentView(
                    row.name,
                    row.heard,
                    row.silent,
                    Json.read(row.condition, CheckIn.Condition.class)));
  }

  /** Refuses an agent while another is at work: they would fight over the readers. */
  void seat(String site, String tokenId, CheckIn checkIn) {
    String spool = checkIn.spool();
    CheckIn.Condition told = checkIn.condition();
    String condition = told == null ? UNTOLD : Json.write(told);
    if (sql.update(SEAT, site, spool, condition, tokenId, site, spool, told != null) == 0) {
      throw Refusal.conflict("Another edge agent is at work for this site");
    }
  }

  /** The journal keeps a mark for each spool, so a delivery cannot bring a new one. */
  void requireKnown(String site, String spool) {
    String known = "select 1 from edge_agent where site = ? and spool = ?";
    if (!CheckIns.SPOOL.matcher(spool).matches()
        || sql.query(known, row -> true, site, spool).isEmpty()) {
      throw Refusal.conflict("An edge agent must check in before it delivers");
    }
  }

  private Map<String, Row> rows() {
    Map<String, Row> rows = bySite;
    return rows == null ? load() : rows;
  }

  private Map<String, Row> load() {
    Map<String, Row> rows = new HashMap<>();
    sql.query(
            NEWEST,
            row ->
                Map.entry(
                    row.getString("site"),
                    new Row(
                        row.getString("name"),
                        Sql.instant(row, "heard"),
                        row.getBoolean("silent"),
                        row.getString("condition"))))
        .forEach(each -> rows.put(each.getKey(), each.getValue()));
    bySite = rows;
    return rows;
  }

  private void follow() {
    try {
      load();
    } catch (Sql.Failure away) {
      // The journal reports the outage, and the readers stay with whoever has them.
    }
  }

  void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    following.close();
  }
}
