package dev.forktrail.service.storage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plain SQL query of one site's rows, from optional filters. Values are always bound. */
public final class Select {
  private final StringBuilder text;
  private final List<Object> values = new ArrayList<>();

  private String columns = "*";

  public Select(String table, String site) {
    text = new StringBuilder(" from " + table + " where site = ?");
    values.add(site);
  }

  public Select only(String someColumns) {
    columns = someColumns;
    return this;
  }

  /** Adds a condition with a {@code ?} for each value, unless one of them is absent. */
  public Select and(String condition, @Nullable Object... given) {
    List<Object> present = new ArrayList<>();
    for (Object value : given) {
      if (value == null) {
        return this;
      }
      present.add(value instanceof Enum<?> choice ? choice.name() : value);
    }
    text.append(" and ").append(condition);
    values.addAll(present);
    return this;
  }

  public <T> List<T> list(Sql sql, String order, int limit, Sql.RowReader<T> reader) {
    return sql.query(
        "select " + columns + text + " order by " + order + " limit " + limit,
        reader,
        values.toArray());
  }
}
