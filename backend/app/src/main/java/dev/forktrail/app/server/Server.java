package dev.forktrail.app.server;

import dev.forktrail.app.database.Database;
import dev.forktrail.app.database.DatabaseAddress;
import dev.forktrail.app.database.EmbeddedDatabase;
import dev.forktrail.app.database.ExternalDatabase;
import dev.forktrail.app.database.Migrations;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.files.SecretFile;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The server's whole life: the database starts before Quarkus and stops after it. */
public final class Server {
  private static final int MIN_SESSION_KEY_LENGTH = 32;

  private Server() {}

  /**
   * Serves until the process is told to stop.
   *
   * @param whenReady runs once requests are taken; what it returns is closed when the server stops
   */
  public static void run(
      ListenAddress address, Reach reach, DataFolder data, Callable<AutoCloseable> whenReady)
      throws IOException {
    configure("quarkus.http.host", address.host().getHostAddress());
    configure(
        reach.usesTls() ? "quarkus.http.ssl-port" : "quarkus.http.port",
        Integer.toString(address.port()));
    configure("forktrail.apk", data.path().resolve("forktrail.apk").toString());
    Optional.ofNullable(System.getProperty("forktrail.checkout"))
        .ifPresent(
            root ->
                configure(
                    "forktrail.built-apk", root + "/reader-adapters/android/target/forktrail.apk"));
    configure("forktrail.spool-file", data.path().resolve("spool").toString());
    if (externalUrl().isEmpty()) {
      configure("forktrail.database-folder", data.embeddedDatabase().toString());
    }
    ClusterSettings.checked().forEach(Server::configure);
    reach.settings().forEach(Server::configure);
    configure("quarkus.http.auth.session.encryption-key", sessionKey(data));
    Environment.get("FORKTRAIL_ADMIN_PASSWORD").ifPresent(Server::setFirstAdminPassword);
    QuarkusRun.preload();
    try (var exit = new ExitDelay();
        Database database = openDatabase(data)) {
      Migrations.refuseNewer(database.address());
      configure("quarkus.datasource.jdbc.url", database.address().jdbcUrl());
      configure("quarkus.datasource.username", database.address().user());
      configure("quarkus.datasource.password", database.address().password());
      if (ClusterSettings.wanted()) {
        // Flyway holds its lock in an idle transaction, which the pool's connections would end.
        configure("quarkus.flyway.jdbc-url", database.address().jdbcUrl());
        configure("quarkus.flyway.username", database.address().user());
        configure("quarkus.flyway.password", database.address().password());
      }
      serveUnlessStopped(exit, whenReady);
    }
  }

  private static void serveUnlessStopped(ExitDelay exit, Callable<AutoCloseable> whenReady) {
    try {
      if (!exit.isRequested()) {
        QuarkusRun.serve(whenReady);
      }
    } catch (StartFailure | IllegalStateException failure) {
      // A stop in the middle of the start breaks it, which is no news to whoever asked.
      if (!exit.isRequested()) {
        throw failure;
      }
    }
  }

  /** The password that {@code admin} gets if this start finds no user. */
  public static void setFirstAdminPassword(String password) {
    configure("forktrail.admin-password", password);
  }

  /** Empty when the server runs its embedded database. */
  public static Optional<String> externalUrl() {
    return Environment.get("FORKTRAIL_DB_URL");
  }

  private static Database openDatabase(DataFolder data) throws IOException {
    Optional<DatabaseAddress> external = externalAddress();
    return external.isPresent()
        ? ExternalDatabase.claim(external.get(), ClusterSettings.wanted(), QuarkusRun::abort)
        : EmbeddedDatabase.start(data.embeddedDatabase());
  }

  static Optional<DatabaseAddress> externalAddress() {
    return externalUrl()
        .map(
            url ->
                DatabaseAddress.parse(
                    url,
                    Environment.get("FORKTRAIL_DB_USER").orElse(null),
                    Environment.get("FORKTRAIL_DB_PASSWORD").orElse(null)));
  }

  private static String sessionKey(DataFolder data) throws IOException {
    Optional<String> given = Environment.get("FORKTRAIL_SESSION_KEY");
    if (given.isEmpty()) {
      return SecretFile.readOrCreate(data.path().resolve("session-key"), 32);
    }
    if (given.get().length() < MIN_SESSION_KEY_LENGTH) {
      throw new StartFailure(
          "FORKTRAIL_SESSION_KEY must have at least " + MIN_SESSION_KEY_LENGTH + " characters");
    }
    return given.get();
  }

  /** Sets a Quarkus setting to exactly this text, which would otherwise expand dollar signs. */
  private static void configure(String key, String value) {
    System.setProperty(key, value.replace("$", "\\$"));
  }
}
