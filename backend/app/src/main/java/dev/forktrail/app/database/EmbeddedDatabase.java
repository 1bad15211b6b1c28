package dev.forktrail.app.database;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.files.Drafts;
import dev.forktrail.app.files.SecretFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The server's own PostgreSQL: durable, behind a password and on loopback only. If it dies, it is
 * started again on the same port.
 */
public final class EmbeddedDatabase implements Database {
  private static final String USER = "forktrail";
  private static final int PORT_LINE = 3;
  private static final String HOST = "127.0.0.1";
  // Given at every start, where they win over postgresql.conf.
  private static final String SETTINGS =
      "-c fsync=on -c synchronous_commit=on -c full_page_writes=on"
          // A backup locks every partition.
          + " -c max_locks_per_transaction=512"
          + (" -c listen_addresses=" + HOST + " -c unix_socket_directories=");
  private static final String WAIT_FOR_RECOVERY = "--timeout=600";

  private final PostgresPrograms programs;
  private final Path cluster;
  private final DatabaseAddress address;
  private final int port;
  private final Path log;
  private final Reviver reviver = new Reviver(this::isAlive, this::relaunch);

  private EmbeddedDatabase(PostgresPrograms programs, Path cluster, int port, String password) {
    this.programs = programs;
    this.cluster = cluster;
    this.port = port;
    address = addressOf(port, password);
    log = cluster.resolveSibling("postgres.log");
  }

  /** Starts PostgreSQL in a folder that the caller has to itself, creating it the first time. */
  public static EmbeddedDatabase start(Path folder) throws IOException {
    // initdb and pg_ctl pass paths through a shell, in double quotes.
    if (folder.toString().matches("(?s).*[\"$`\\\\\\n].*")) {
      throw new StartFailure(
          "PostgreSQL cannot run in a data folder whose path holds \", $, ` or \\: " + folder);
    }
    Files.createDirectories(folder);
    Drafts.sweep(folder);
    Path cluster = folder.resolve("cluster");
    Path passwordFile = folder.resolve("password");
    if (Files.exists(cluster) && !Files.exists(passwordFile)) {
      throw new StartFailure("the database's password file is missing: " + passwordFile);
    }
    String password = SecretFile.readOrCreate(passwordFile, 24);
    var programs = PostgresPrograms.installIn(folder);
    Drafts.buildIfAbsent(cluster, draft -> create(programs, draft, passwordFile));

    var database = new EmbeddedDatabase(programs, cluster, freePort(), password);
    database.stop();
    database.keepLog();
    database.launch();
    database.reviver.begin();
    return database;
  }

  /** The address of this folder's PostgreSQL, if a server has it running. */
  public static Optional<DatabaseAddress> running(Path folder) throws IOException {
    Path pidFile = folder.resolve("cluster/postmaster.pid");
    List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
    if (lines.size() <= PORT_LINE
        || !lines.get(0).matches("\\d{1,10}")
        || !PostgresPrograms.installIn(folder).isRunningAs(Long.parseLong(lines.get(0)))) {
      return Optional.empty();
    }
    String password = Files.readString(folder.resolve("password")).strip();
    return Optional.of(addressOf(Integer.parseInt(lines.get(PORT_LINE).strip()), password));
  }

  /** On a machine that is busy after a crash, a cold JVM can take many seconds to sign in. */
  private static DatabaseAddress addressOf(int port, String password) {
    return new DatabaseAddress(
        "jdbc:postgresql://" + HOST + ":" + port + "/postgres?loginTimeout=60", USER, password);
  }

  private static void create(PostgresPrograms programs, Path cluster, Path passwordFile)
      throws IOException {
    programs.run(
        "initdb",
        "--pgdata=" + cluster,
        "--username=" + USER,
        "--pwfile=" + passwordFile,
        "--auth=scram-sha-256",
        "--data-checksums",
        "--encoding=UTF8",
        // The built-in locale sorts alike on every system, so indexes survive a move or upgrade.
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        "--set=log_checkpoints=off");
  }

  private static int freePort() throws IOException {
    try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  /** After a reboot, the process id in PostgreSQL's file may be a stranger's. */
  private boolean isAlive() {
    try {
      String pid =
          Files.readString(cluster.resolve("postmaster.pid")).lines().findFirst().orElse("");
      return pid.matches("[0-9]{1,10}") && programs.isRunningAs(Long.parseLong(pid));
    } catch (IOException absent) {
      return false;
    }
  }

  /** Also for a PostgreSQL that has outlived a killed JVM. */
  private void stop() throws IOException {
    if (isAlive()) {
      programs.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", WAIT_FOR_RECOVERY);
    }
  }

  private void keepLog() throws IOException {
    if (Files.exists(log)) {
      Files.move(log, log.resolveSibling("postgres.previous.log"), REPLACE_EXISTING);
    }
  }

  /** The log that tells why it died is kept, however many tries follow. */
  private void relaunch(boolean firstTry) throws IOException {
    if (firstTry) {
      keepLog();
    }
    Files.deleteIfExists(log);
    launch();
  }

  private void launch() throws IOException {
    // PostgreSQL still refuses to start while a backend of its last run holds the shared memory.
    if (!isAlive()) {
      Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    }
    try {
      // pg_ctl detaches PostgreSQL from the terminal, so Ctrl-C does not stop it before Quarkus.
      String options = "--options=-p " + port + " " + SETTINGS;
      programs.run(
          "pg_ctl", "start", "--pgdata=" + cluster, "--log=" + log, WAIT_FOR_RECOVERY, options);
    } catch (StartFailure failure) {
      if (!Files.exists(log)) {
        throw failure;
      }
      String reason = PostgresPrograms.reasonIn(Files.readAllBytes(log));
      throw new StartFailure("PostgreSQL did not start: " + reason + " (see " + log + ")");
    }
  }

  @Override
  public DatabaseAddress address() {
    return address;
  }

  @Override
  public void close() throws IOException {
    reviver.close();
    stop();
  }
}
