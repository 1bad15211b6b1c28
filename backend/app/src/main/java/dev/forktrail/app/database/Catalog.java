package dev.forktrail.app.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Asks a database what it holds. */
public final class Catalog {
  private static final String TABLES =
      "select relname from pg_class where relkind = 'r' and relnamespace = (select oid from pg_namespace where nspname = current_schema()) order by 1";

  private Catalog() {}

  /** The tables that hold rows: partitions, but not their parents. */
  public static List<String> tables(Connection database) throws SQLException {
    return column(database, TABLES);
  }

  /** The first column of a query's rows. */
  public static List<String> column(Connection database, String query) throws SQLException {
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }
}
