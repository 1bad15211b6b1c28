package dev.forktrail.service.storage;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL for the tables that take hundreds of rows a second, where entities would cost more than
 * they give. It joins the caller's transaction.
 */
@Singleton
public class Sql {
  /** Reads the current row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** The database refused or could not be reached. */
  public static final class Failure extends RuntimeException {
    Failure(SQLException cause) {
      super(cause.getMessage(), cause);
    }

    public boolean isLockTimeout() {
      return getCause() instanceof SQLException cause && Sql.isLockTimeout(cause);
    }
  }

  private static final int BATCH_SIZE = 2048;
  private static final String LOCK_NOT_AVAILABLE = "55P03";

  private final DataSource database;

  Sql(DataSource database) {
    this.database = database;
  }

  public <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      List<T> rows = new ArrayList<>();
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          rows.add(reader.read(result));
        }
      }
      return rows;
    } catch (SQLException failure) {
      throw new Failure(failure);
    }
  }

  /** Returns the number of rows changed. */
  public int update(String sql, Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    } catch (SQLException failure) {
      throw new Failure(failure);
    }
  }

  /** Runs a statement for each item, many to a round trip. */
  public <T> void updateEach(
      String sql, Collection<T> items, Function<T, List<@Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      int count = 0;
      for (T item : items) {
        bind(statement, values.apply(item).toArray());
        statement.addBatch();
        if (++count % BATCH_SIZE == 0) {
          statement.executeBatch();
        }
      }
      statement.executeBatch();
    } catch (SQLException failure) {
      throw new Failure(failure);
    }
  }

  public static boolean isLockTimeout(SQLException failure) {
    return LOCK_NOT_AVAILABLE.equals(failure.getSQLState());
  }

  public static List<String> texts(ResultSet row, String column) throws SQLException {
    return List.of((String[]) row.getArray(column).getArray());
  }

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(
          i + 1, values[i] instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : values[i]);
    }
  }
}
