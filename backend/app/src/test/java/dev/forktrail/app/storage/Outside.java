package dev.forktrail.app.storage;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.app.support.EmbeddedPostgres;
import dev.forktrail.app.support.SharedServer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** A new database in the shared server's PostgreSQL, owned by a user without special rights. */
record Outside(EmbeddedPostgres postgres, String name) {
  private static final String PASSWORD = "outside-password";

  static Outside create(String name) {
    EmbeddedPostgres postgres = SharedServer.get().database();
    postgres.query("create role " + name + " login password '" + PASSWORD + "'");
    postgres.query("create database " + name + " owner " + name);
    return new Outside(postgres, name);
  }

  Map<String, String> environment() {
    return Map.of(
        "FORKTRAIL_DB_URL",
        postgres.jdbcUrl(name),
        "FORKTRAIL_DB_USER",
        name,
        "FORKTRAIL_DB_PASSWORD",
        PASSWORD);
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(postgres.jdbcUrl(name), name, PASSWORD);
  }

  List<String> query(String sql) throws SQLException {
    try (Connection database = connect()) {
      return Catalog.column(database, sql);
    }
  }

  void run(String sql) throws SQLException {
    try (Connection database = connect();
        var statement = database.createStatement()) {
      statement.execute(sql);
    }
  }
}
