package dev.forktrail.app.storage;

import dev.forktrail.app.database.Catalog;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Everything that a database holds, as a connection's transaction sees it. */
final class Contents {
  private static final String OURS = "relnamespace = 'public'::regnamespace";

  static final String TABLES =
      "select relname from pg_class where relkind in ('r', 'p') and " + OURS;

  private static final Map<String, String> SCHEMA =
      Map.of(
          "relations",
              "select (relname, relkind, relpersistence, reloptions, pg_get_expr(relpartbound, oid), pg_get_partkeydef(oid), pg_get_indexdef(oid), pg_get_viewdef(oid))::text from pg_class where "
                  + OURS,
          "columns",
              "select (table_name, ordinal_position, column_name, udt_name, character_maximum_length, is_nullable, column_default, collation_name, identity_generation, generation_expression)::text from information_schema.columns where table_schema = 'public'",
          "parents", "select (inhrelid::regclass, inhparent::regclass)::text from pg_inherits",
          "constraints",
              "select (conrelid::regclass, conname, pg_get_constraintdef(oid))::text from pg_constraint where connamespace = 'public'::regnamespace",
          "triggers",
              "select (pg_get_triggerdef(oid), tgenabled)::text from pg_trigger where not tgisinternal",
          "functions",
              "select pg_get_functiondef(oid) from pg_proc where prokind = 'f' and pronamespace = 'public'::regnamespace",
          "extensions", "select extname from pg_extension",
          "sequences", "select (sequencename, increment_by, last_value)::text from pg_sequences");

  private Contents() {}

  static Map<String, List<String>> of(Connection database) throws SQLException {
    Map<String, String> queries = new TreeMap<>(SCHEMA);
    for (String table : Catalog.column(database, TABLES)) {
      queries.put(
          "rows of " + table,
          "select count(*) || ' ' || md5(string_agg(md5(r::text), '' order by md5(r::text))) from "
              + table
              + " r");
    }
    Map<String, List<String>> contents = new TreeMap<>();
    for (var query : queries.entrySet()) {
      contents.put(query.getKey(), Catalog.column(database, query.getValue() + " order by 1"));
    }
    return contents;
  }
}
