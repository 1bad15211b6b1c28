package dev.forktrail.app.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Asks a database what it holds. */
public final class Catalog {
  private Catalog() {}

  public static List<String> tables(Connection database) throws SQLException {
    return column(
        database, "select tablename from pg_tables where schemaname = current_schema() order by 1");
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
