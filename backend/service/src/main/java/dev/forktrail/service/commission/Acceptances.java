package dev.forktrail.service.commission;

import dev.forktrail.service.api.Json;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The saved acceptance records. */
@Singleton
public class Acceptances {
  private final Sql sql;
  private final Audit audit;

  Acceptances(Sql sql, Audit audit) {
    this.audit = audit;
    this.sql = sql;
  }

  /** Newest first, of one gate or of all. */
  public List<Acceptance> list(String site, @Nullable String gate, long beforeId, int count) {
    return sql.query(
        "select * from gate_acceptance where site = ? and gate = coalesce(nullif(?, ''), gate) and id < ? order by id desc limit ?",
        Acceptances::read,
        site,
        Objects.requireNonNullElse(gate, ""),
        beforeId,
        count);
  }

  /** The newest of each gate, by the gate's id. */
  public Map<String, Acceptance> latest(String site) {
    return sql
        .query(
            "select distinct on (gate) * from gate_acceptance where site = ? order by gate, id desc",
            Acceptances::read,
            site)
        .stream()
        .collect(Collectors.toMap(Acceptance::gate, each -> each));
  }

  public Optional<Acceptance> find(String site, String id) {
    if (!id.matches("[0-9]{1,18}")) {
      return Optional.empty();
    }
    return sql
        .query(
            "select * from gate_acceptance where site = ? and id = ?",
            Acceptances::read,
            site,
            Long.parseLong(id))
        .stream()
        .findFirst();
  }

  Acceptance save(String site, String gate, String technician, Protocol protocol) {
    Acceptance saved =
        sql.query(
                "insert into gate_acceptance (site, gate, time, technician, protocol) values (?, ?, now(), ?, ?) returning *",
                Acceptances::read,
                site,
                gate,
                technician,
                Json.write(protocol))
            .get(0);
    audit.record(technician, site, "gate.commissioned", gate, "Acceptance record " + saved.id());
    return saved;
  }

  private static Acceptance read(ResultSet row) throws SQLException {
    return new Acceptance(
        row.getLong("id"),
        row.getString("gate"),
        Sql.instant(row, "time"),
        row.getString("technician"),
        Json.read(row.getString("protocol"), Protocol.class));
  }
}
