package dev.forktrail.service.exception;

import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.storage.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One site's rows of the table {@code doubt}. Only the engine's thread writes them. */
public record DoubtTable(Sql sql, String site) {
  private static final String UPSERT =
      """
      insert into doubt (site, id, kind, time_s, gate, forklift, pallets, epc, zones, detail,
        settled_s, settled_by, settled_zone, note)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
      on conflict (site, id) do update set settled_s = excluded.settled_s,
        settled_by = excluded.settled_by, settled_zone = excluded.settled_zone, note = excluded.note""";

  public Optional<Doubt> find(String id) {
    return sql
        .query("select * from doubt where site = ? and id = ?", DoubtTable::read, site, id)
        .stream()
        .findFirst();
  }

  public List<Doubt> openAt(String gate, Doubt.Kind kind) {
    return sql.query(
        "select * from doubt where site = ? and kind = ? and gate = ? and settled_s is null order by id",
        DoubtTable::read,
        site,
        kind.name(),
        gate);
  }

  public void put(Doubt doubt) {
    sql.updateEach(UPSERT, List.of(doubt), this::values);
  }

  /** The event that raised it orders the list, and the one that settled it leads to its steps. */
  public void noteEvent(long eventId, Doubt doubt) {
    String column = doubt.settlement() == null ? "raised_event" : "settled_event";
    sql.update(
        "update doubt set " + column + " = ? where site = ? and id = ?", eventId, site, doubt.id());
  }

  private List<@Nullable Object> values(Doubt doubt) {
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(
        values,
        site,
        doubt.id(),
        doubt.kind().name(),
        doubt.timeS(),
        doubt.gate(),
        doubt.forklift(),
        doubt.pallets().toArray(String[]::new),
        doubt.epc(),
        doubt.zones().toArray(String[]::new),
        doubt.detail());
    Doubt.Settlement how = doubt.settlement();
    if (how == null) {
      Collections.addAll(values, null, null, null, null);
    } else {
      Collections.addAll(values, how.timeS(), how.actor(), how.zone(), how.note());
    }
    return values;
  }

  static Doubt read(ResultSet row) throws SQLException {
    return new Doubt(
        row.getString("id"),
        Doubt.Kind.valueOf(row.getString("kind")),
        row.getDouble("time_s"),
        row.getString("gate"),
        row.getString("forklift"),
        Sql.texts(row, "pallets"),
        row.getString("epc"),
        Sql.texts(row, "zones"),
        row.getString("detail"),
        row.getObject("settled_s") == null
            ? null
            : new Doubt.Settlement(
                row.getDouble("settled_s"),
                row.getString("settled_by"),
                row.getString("settled_zone"),
                row.getString("note")));
  }
}
