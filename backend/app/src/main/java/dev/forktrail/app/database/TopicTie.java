package dev.forktrail.app.database;

import dev.forktrail.app.failure.StartFailure;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/** A database's tie to the Kafka topic that holds its journal. */
public final class TopicTie {
  /**
   * Positions go on from the saved ones. A snapshot behind them lacks its entries now, so it is
   * marked as unreadable.
   */
  private static final String UNDO =
      """
      insert into journal_head (site, position) select site, position from engine_progress
        on conflict (site) do update set position = greatest(journal_head.position, excluded.position);
      update engine_snapshot snapshot set version = 0 from engine_progress saved, journal_topic
        where saved.site = snapshot.site and snapshot.position < saved.position and saved.position > base;
      delete from journal_start;
      delete from journal_topic""";

  private TopicTie() {}

  /** Returns the topic's name, if there was one. */
  public static Optional<String> undo(Connection database) throws SQLException {
    database.setAutoCommit(false);
    if (Catalog.column(
            database, "select 1 where pg_try_advisory_xact_lock(" + ExternalDatabase.LOCK_KEY + ")")
        .isEmpty()) {
      throw new StartFailure("a server is using the database; stop them all first");
    }
    if (Catalog.column(database, "select 1 where to_regclass('journal_topic') is not null")
        .isEmpty()) {
      return Optional.empty();
    }
    Optional<String> topic =
        Catalog.column(database, "select name from journal_topic").stream().findFirst();
    try (Statement statement = database.createStatement()) {
      statement.execute(UNDO);
    }
    database.commit();
    return topic;
  }
}
