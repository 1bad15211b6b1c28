package dev.forktrail.service.edge;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which agent has each site's readers. It lives in the database, so every server knows. */
@Singleton
public class Agents {
  /** Longer than an agent takes to give up on a frozen server, twice. */
  private static final String SILENT_AFTER = "interval '15 s'";

  private static final Duration FRESH_FOR = Duration.ofMillis(500);
  private static final String NEWEST =
      """
      select name, heard, heard < now() - %s as silent, condition from edge_agent agent
      join token on token.id = agent.token where agent.site = ? order by heard desc limit 1"""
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

  private final Sql sql;
  private final Cache<String, Optional<AgentView>> views =
      Caffeine.newBuilder().expireAfterWrite(FRESH_FOR).build();
  private final Worker following;
  private volatile @Nullable Set<String> served;

  Agents(Sql sql) {
    this.sql = sql;
    following = Worker.start("Edge agents", FRESH_FOR, this::follow);
  }

  /** From an agent's first check-in until its token is revoked. It outlasts an outage. */
  public boolean serve(String site) {
    Set<String> known = served;
    return (known == null ? load() : known).contains(site);
  }

  /** Half a second old at most. */
  public Optional<AgentView> of(String site) {
    return views.get(site, key -> sql.query(NEWEST, Agents::view, key).stream().findFirst());
  }

  private static AgentView view(ResultSet row) throws SQLException {
    return new AgentView(
        row.getString("name"),
        Sql.instant(row, "heard"),
        row.getBoolean("silent"),
        Json.read(row.getString("condition"), CheckIn.Condition.class));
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

  private Set<String> load() {
    Set<String> sites =
        Set.copyOf(sql.query("select distinct site from edge_agent", row -> row.getString(1)));
    served = sites;
    return sites;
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
