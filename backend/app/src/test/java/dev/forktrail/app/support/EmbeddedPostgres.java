package dev.forktrail.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A server's embedded PostgreSQL, found through the files in its data folder. */
public record EmbeddedPostgres(Path folder) {
  public static final String USER = "forktrail";

  public int port() {
    return Integer.parseInt(line(pidFile(), 3));
  }

  public String password() {
    return line(folder.resolve("password"), 0);
  }

  public String jdbcUrl(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port() + "/" + database;
  }

  /** Connects to the database that holds the server's tables. */
  public Connection connect() throws SQLException {
    return DriverManager.getConnection(jdbcUrl("postgres"), USER, password());
  }

  /** Runs any statement and returns the first column of its rows, if it has any. */
  public List<String> query(String sql) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      var column = new ArrayList<String>();
      if (statement.execute(sql)) {
        ResultSet rows = statement.getResultSet();
        while (rows.next()) {
          column.add(rows.getString(1));
        }
      }
      return column;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empty once PostgreSQL has stopped. */
  public Optional<ProcessHandle> process() {
    if (!Files.exists(pidFile())) {
      return Optional.empty();
    }
    return ProcessHandle.of(Long.parseLong(line(pidFile(), 0)))
        .filter(process -> process.info().command().orElse("").endsWith("/bin/postgres"));
  }

  public Path pidFile() {
    return folder.resolve("cluster/postmaster.pid");
  }

  private static String line(Path file, int index) {
    try {
      return Files.readAllLines(file).get(index).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
