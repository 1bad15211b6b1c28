package dev.forktrail.app.database;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.service.storage.Sql;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;

/** A database run by someone else. An advisory lock admits one server, or those of a cluster. */
public final class ExternalDatabase implements Database {
  static final long LOCK_KEY = 0x466f_726b_7472_6c00L; // "Forktrl"

  private static final int CHECK_SECONDS = 2;

  private final DatabaseAddress address;
  private final boolean shared;
  private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
  private volatile Connection lockHolder;

  private ExternalDatabase(DatabaseAddress address, boolean shared, Connection lockHolder) {
    this.shared = shared;
    this.address = address;
    this.lockHolder = lockHolder;
  }

  /**
   * Takes the database for this server.
   *
   * @param shared whether this server is one of a cluster
   * @param onLoss told if another server takes the database while the connection to it is broken
   */
  public static ExternalDatabase claim(
      DatabaseAddress address, boolean shared, Consumer<StartFailure> onLoss) {
    try {
      var database = new ExternalDatabase(address, shared, lock(address, shared));
      var unused =
          database.watch.scheduleWithFixedDelay(
              () -> database.keepLock(onLoss), CHECK_SECONDS, CHECK_SECONDS, SECONDS);
      return database;
    } catch (SQLException failure) {
      // The driver words every network fault alike; its cause tells them apart.
      if (failure.getCause() instanceof UnknownHostException) {
        throw new StartFailure("cannot reach the database " + address + ": unknown host");
      }
      if (failure.getCause() instanceof SocketTimeoutException) {
        throw new StartFailure("cannot connect to the database " + address + ": timed out");
      }
      throw new StartFailure("cannot connect to the database " + address, failure);
    }
  }

  private static Connection lock(DatabaseAddress address, boolean shared) throws SQLException {
    Connection connection = address.connect();
    try (Statement statement = connection.createStatement()) {
      // Keepalives free the lock within half a minute if this machine loses power.
      statement.execute(
          "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5;"
              + " SET tcp_keepalives_count = 3; SET lock_timeout = '1s'");
      statement.execute("SELECT pg_advisory_lock" + (shared ? "_shared(" : "(") + LOCK_KEY + ")");
      return connection;
    } catch (SQLException failure) {
      connection.close();
      if (Sql.isLockTimeout(failure)) {
        throw new StartFailure("the database " + address + " is in use by another Forktrail");
      }
      throw failure;
    }
  }

  private void keepLock(Consumer<StartFailure> onLoss) {
    try {
      if (!lockHolder.isValid(10)) {
        lockHolder.close();
        lockHolder = lock(address, shared);
      }
    } catch (SQLException databaseAway) {
      // Readiness reports the outage, and the next check tries again.
    } catch (StartFailure taken) {
      onLoss.accept(taken);
    }
  }

  @Override
  public DatabaseAddress address() {
    return address;
  }

  @Override
  public void close() {
    watch.shutdownNow();
    try {
      lockHolder.close();
    } catch (SQLException alreadyBroken) {
      // The lock went with the connection.
    }
  }
}
