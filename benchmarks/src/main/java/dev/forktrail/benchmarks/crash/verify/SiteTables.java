package dev.forktrail.benchmarks.crash.verify;

import java.sql.Array;
import java.sql.Connection;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one site's rows. Every query has the site as its one parameter. */
record SiteTables(Connection database, String site) {
  interface RowVisitor {
    void visit(ResultSet row) throws SQLException;
  }

  void each(String query, RowVisitor visitor) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(query)) {
      statement.setString(1, site);
      statement.setFetchSize(1000);
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          visitor.visit(rows);
        }
      }
    }
  }

  List<String> texts(String query) throws SQLException {
    List<String> texts = new ArrayList<>();
    each(query, row -> texts.add(row.getString(1)));
    return texts;
  }

  /** A row by its columns' names, as values that can be compared. */
  static Map<String, @Nullable Object> columns(ResultSet row) throws SQLException {
    Map<String, @Nullable Object> columns = new HashMap<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      columns.put(row.getMetaData().getColumnName(i), comparable(row.getObject(i)));
    }
    return columns;
  }

  private static @Nullable Object comparable(@Nullable Object value) throws SQLException {
    if (value instanceof Timestamp time) {
      return time.toInstant();
    } else if (value instanceof Date date) {
      return date.toLocalDate();
    } else if (value instanceof Array array) {
      return Arrays.asList((Object[]) array.getArray());
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }
}
