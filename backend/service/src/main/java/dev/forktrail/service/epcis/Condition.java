package dev.forktrail.service.epcis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of a SQL where clause, with a value for each {@code ?}. */
record Condition(String sql, List<Object> values) {
  static final Condition ALWAYS = of("true");
  static final Condition NEVER = of("false");

  static Condition of(String sql, Object... values) {
    return new Condition(sql, List.of(values));
  }

  static Condition when(boolean holds) {
    return holds ? ALWAYS : NEVER;
  }

  static Condition in(String column, Collection<String> texts) {
    return texts.isEmpty()
        ? NEVER
        : of(column + " = any (?::text[])", (Object) texts.toArray(String[]::new));
  }

  static Condition all(List<Condition> parts) {
    return parts.isEmpty() ? ALWAYS : joined(" and ", parts);
  }

  static Condition any(List<Condition> parts) {
    return parts.isEmpty() ? NEVER : joined(" or ", parts);
  }

  Condition and(Condition other) {
    return all(List.of(this, other));
  }

  private static Condition joined(String operator, List<Condition> parts) {
    return new Condition(
        parts.stream().map(Condition::sql).collect(Collectors.joining(operator, "(", ")")),
        parts.stream().flatMap(part -> part.values.stream()).toList());
  }
}
