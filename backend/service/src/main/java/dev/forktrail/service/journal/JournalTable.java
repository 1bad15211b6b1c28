package dev.forktrail.service.journal;

import dev.forktrail.service.api.Json;
import io.agroal.api.AgroalDataSource;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Writes to the journal on a connection of its own, which no busy pool can hold up. */
@Singleton
class JournalTable implements JournalWriter.Table {
  private static final int GIVE_UP_AFTER_MS = 10_000;
  private static final int BYTES_PER_MS = 1000;

  /** Left to PostgreSQL, so that it stays readable and retention can still make room. */
  private static final long LEAST_FREE_BYTES = 64 << 20;

  /**
   * Taking positions and inserting in one statement leaves no gap when either fails. The head
   * remembers the last write's number, so a write that arrives again changes nothing.
   */
  private static final String APPEND =
      """
      with head as (
        insert into journal_head as h (site, position, writer, write_number, senders)
        values (?, ?, ?, ?, ?::jsonb)
        on conflict (site) do update
        set position = h.position + excluded.position, writer = excluded.writer,
          write_number = excluded.write_number, senders = h.senders || excluded.senders
        where h.writer is distinct from excluded.writer or h.write_number < excluded.write_number
        returning site, position),
      appended as (
        insert into journal (site, position, payload)
        select site, position - ? + ordinal, payload
        from head, unnest(?::bytea[]) with ordinality as entry (payload, ordinal))
      select position from head""";

  private final UUID writer = UUID.randomUUID();
  private final AgroalDataSource pool;
  private final String url;
  private final Properties login = new Properties();
  private final Optional<Path> folder;
  private @Nullable Connection connection;

  JournalTable(
      AgroalDataSource pool,
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
      @ConfigProperty(name = "quarkus.datasource.username") String user,
      @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password,
      @ConfigProperty(name = "forktrail.database-folder") Optional<String> folder) {
    this.pool = pool;
    this.url = url;
    this.folder = folder.map(Path::of);
    login.setProperty("user", user);
    login.setProperty("password", password.orElse(""));
    login.setProperty("ApplicationName", "forktrail journal");
    login.setProperty("loginTimeout", "10");
    login.setProperty("socketTimeout", "10");
  }

  @Override
  public long append(String site, long writeNumber, List<Parcel> parcels) throws SQLException {
    byte[][] payloads =
        parcels.stream()
            .flatMap(parcel -> parcel.items().stream())
            .map(Encoded::payload)
            .toArray(byte[][]::new);
    Map<String, Long> marks = new HashMap<>();
    parcels.forEach(parcel -> marks.putAll(parcel.marks()));
    Connection open = open(parcels.stream().mapToLong(Parcel::bytes).sum());
    try (PreparedStatement statement = open.prepareStatement(APPEND)) {
      statement.setString(1, site);
      statement.setLong(2, payloads.length);
      statement.setObject(3, writer);
      statement.setLong(4, writeNumber);
      statement.setString(5, Json.write(marks));
      statement.setLong(6, payloads.length);
      statement.setObject(7, payloads);
      try (ResultSet head = statement.executeQuery()) {
        return head.next() ? head.getLong(1) : headOf(site, open);
      }
    }
  }

  private static long headOf(String site, Connection open) throws SQLException {
    try (var statement =
        open.prepareStatement("select position from journal_head where site = ?")) {
      statement.setString(1, site);
      try (ResultSet head = statement.executeQuery()) {
        head.next();
        return head.getLong(1);
      }
    }
  }

  @Override
  public void probe() throws SQLException {
    try (Statement statement = open(0).createStatement()) {
      statement.execute("update journal_head set position = position where false");
    }
  }

  private Connection open(long bytesToSend) throws SQLException {
    if (connection == null) {
      connection = DriverManager.getConnection(url, login);
      try (Statement statement = connection.createStatement()) {
        // Without it, each write that we give up on would leave a backend waiting.
        statement.execute("set lock_timeout = '8s'");
      }
    }
    if (folder.filter(path -> path.toFile().getUsableSpace() < LEAST_FREE_BYTES).isPresent()) {
      throw new SQLException("under 64 MB are free in " + folder.orElseThrow(), "53100");
    }
    connection.setNetworkTimeout(
        Runnable::run, GIVE_UP_AFTER_MS + (int) (bytesToSend / BYTES_PER_MS));
    return connection;
  }

  @Override
  public void reset(Outage outage) {
    close();
    if (outage == Outage.UNREACHABLE) {
      // The pool's connections are as dead as ours, and closing frees whoever hangs on one.
      pool.flush(AgroalDataSource.FlushMode.ALL);
    }
  }

  @Override
  public void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException alreadyBroken) {
      // Nothing is left to release.
    }
    connection = null;
  }
}
