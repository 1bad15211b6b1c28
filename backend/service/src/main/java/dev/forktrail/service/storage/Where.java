package dev.forktrail.service.storage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Panache query from optional filters. Values are always bound, never spliced in. */
public final class Where {
  private final List<String> conditions = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  /** Adds a condition with one {@code ?}, unless its value is absent. */
  public Where and(String condition, @Nullable Object value) {
    if (value != null) {
      values.add(value);
      conditions.add(condition.replace("?", "?" + values.size()));
    }
    return this;
  }

  public String orderBy(String order) {
    return "where " + String.join(" and ", conditions) + " order by " + order;
  }

  public Object[] values() {
    return values.toArray();
  }
}
