package dev.forktrail.app.server;

import dev.forktrail.app.database.Database;
import dev.forktrail.app.database.DatabaseAddress;
import dev.forktrail.app.database.EmbeddedDatabase;
import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Lets a command work on a server's database, whether or not that server is running. */
public final class DatabaseVisit {
  /** What the command does there. */
  public interface Work<T> {
    T on(Connection connection) throws IOException, SQLException;
  }

  private DatabaseVisit() {}

  public static <T> T run(Path dataFolder, Work<T> work) throws IOException {
    Optional<DatabaseAddress> external = Server.externalAddress();
    if (external.isPresent()) {
      return run(external.get(), work);
    }
    Path embedded = DataFolder.embeddedDatabaseIn(dataFolder);
    if (!Files.isDirectory(embedded)) {
      throw new StartFailure(
          "there is no database in " + dataFolder + "; name the folder with --data");
    }
    Optional<DatabaseAddress> running = EmbeddedDatabase.running(embedded.toRealPath());
    if (running.isPresent()) {
      return run(running.get(), work);
    }
    return runAlone(dataFolder, work);
  }

  /**
   * Creates the embedded database if there is none, and refuses a folder that a server is using.
   */
  public static <T> T runAlone(Path dataFolder, Work<T> work) throws IOException {
    Optional<DatabaseAddress> external = Server.externalAddress();
    if (external.isPresent()) {
      return run(external.get(), work);
    }
    try (DataFolder locked = DataFolder.open(dataFolder);
        Database database = EmbeddedDatabase.start(locked.embeddedDatabase())) {
      return run(database.address(), work);
    }
  }

  private static <T> T run(DatabaseAddress address, Work<T> work) throws IOException {
    try (Connection connection = address.connect()) {
      // A large table may take long to answer.
      connection.setNetworkTimeout(Runnable::run, 0);
      return work.on(connection);
    } catch (SQLException failure) {
      throw new StartFailure("cannot use the database at " + address, failure);
    }
  }
}
