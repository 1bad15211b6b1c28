package dev.forktrail.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** The migrations that a database has had, and those that this release holds. */
public final class Migrations {
  public static final String HISTORY_TABLE = "flyway_schema_history";

  private Migrations() {}

  /** The names of their scripts, in the order in which they ran; none in a new database. */
  public static List<String> appliedTo(Connection database) throws SQLException {
    return Catalog.tables(database).contains(HISTORY_TABLE)
        ? Catalog.column(
            database,
            "select script from " + HISTORY_TABLE + " where type = 'SQL' order by installed_rank")
        : List.of();
  }

  /**
   * A script's text. {@code owner} is what names it, for the refusal if only a newer release has
   * it.
   */
  public static String script(String name, String owner) throws IOException {
    try (InputStream text = locate(name, owner).openStream()) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  private static URL locate(String name, String owner) {
    URL script =
        name.matches("db/migration/V\\d+__\\w+\\.sql")
            ? Thread.currentThread().getContextClassLoader().getResource(name)
            : null;
    if (script == null) {
      throw new StartFailure(
          owner
              + " was written by a newer Forktrail, with the migration "
              + name
              + "; use that release or a later one");
    }
    return script;
  }

  /** An older release must not write into tables that it does not know. */
  public static void refuseNewer(DatabaseAddress address) {
    try (Connection database = address.connect()) {
      for (String name : appliedTo(database)) {
        locate(name, "the database");
      }
    } catch (SQLException failure) {
      throw new StartFailure("cannot read the database at " + address, failure);
    }
  }
}
