package dev.forktrail.benchmarks.crash.verify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows that one table should hold for a site. */
final class Rows {
  /** Values by their columns' names. A JSON object names the members that a text must have. */
  static final class Row {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    Row set(String column, @Nullable Object value) {
      values.put(column, value instanceof Enum<?> constant ? constant.name() : value);
      return this;
    }
  }

  private static final ObjectMapper JSON = new ObjectMapper();

  private final String table;
  private final List<String> keyColumns;
  private final Map<List<Object>, Row> rows = new HashMap<>();

  Rows(String table, String... keyColumns) {
    this.table = table;
    this.keyColumns = List.of(keyColumns);
  }

  static JsonNode parsed(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  /** The row with this key, which is made if it is new. */
  Row at(Object... key) {
    return rows.computeIfAbsent(List.of(key), unused -> new Row());
  }

  void removeIf(Predicate<List<Object>> key) {
    rows.keySet().removeIf(key);
  }

  void compare(SiteTables tables, Verdict verdict) throws SQLException {
    verdict.count("rows compared: " + table, rows.size());
    List<String> faults = new ArrayList<>();
    Map<List<Object>, Row> unmatched = new HashMap<>(rows);
    tables.each(
        "select * from " + table + " where site = ?",
        result -> {
          Map<String, @Nullable Object> stored = SiteTables.columns(result);
          List<Object> key =
              keyColumns.stream().map(name -> Objects.requireNonNull(stored.get(name))).toList();
          Row expected = unmatched.remove(key);
          if (expected == null) {
            faults.add(key + " is not in the replay");
            return;
          }
          expected.values.entrySet().stream()
              .filter(
                  column ->
                      !stored.containsKey(column.getKey())
                          || !agree(column.getValue(), stored.get(column.getKey())))
              .findFirst()
              .ifPresent(
                  column ->
                      faults.add(
                          key
                              + " has "
                              + column.getKey()
                              + " "
                              + stored.get(column.getKey())
                              + ", the replay "
                              + column.getValue()));
        });
    unmatched.keySet().forEach(key -> faults.add(key + " is only in the replay"));
    faults.forEach(
        fault -> verdict.find(Finding.Kind.UNLIKE_REPLAY, tables.site(), table + " " + fault));
  }

  private static boolean agree(@Nullable Object expected, @Nullable Object stored) {
    if (expected instanceof JsonNode members && stored instanceof String text) {
      JsonNode found = parsed(text);
      return members.properties().stream()
          .allMatch(member -> member.getValue().equals(found.get(member.getKey())));
    }
    return Objects.equals(expected, stored);
  }
}
