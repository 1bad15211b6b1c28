package dev.forktrail.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.app.database.Migrations;
import dev.forktrail.app.failure.StartFailure;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;

/**
 * Fills an empty database from a backup, in one transaction. The tables are built by the backup's
 * own migrations, so the next start upgrades an older backup as it would an older database.
 */
public final class Restore implements AutoCloseable {
  private static final int LONGEST_LIST_BYTES = 1 << 20;

  /** As Flyway makes it; the backup has its rows. */
  private static final String CREATE_HISTORY =
      """
      create table flyway_schema_history (
        installed_rank integer constraint flyway_schema_history_pk primary key, version varchar(50),
        description varchar(200) not null, type varchar(20) not null, script varchar(1000) not null,
        checksum integer, installed_by varchar(100) not null, installed_on timestamp not null default now(),
        execution_time integer not null, success boolean not null);
      create index flyway_schema_history_s_idx on flyway_schema_history (success)""";

  private static final String OF_EACH_FOREIGN_KEY =
      "select format(%s, conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint"
          + " where contype = 'f' and connamespace = current_schema()::regnamespace";

  private static final String PARTITIONS = "table_partition";

  private static final List<String> BUILD_PARTITIONS =
      List.of(
          "select create_partition(part) from table_partition part order by id",
          "select attach_partition(part) from table_partition part where filled is null order by id");

  /** A parent's analysis covers its partitions. */
  private static final String ANALYZE_EACH =
      "select format('analyze %I', relname) from pg_class where relkind in ('r', 'p') and not relispartition"
          + " and relnamespace = current_schema()::regnamespace";

  private final Path file;
  private final ZipFile zip;
  private final List<String> scripts = new ArrayList<>();

  /** Refuses what is no backup, or a newer release's, before any database is touched. */
  public Restore(Path file) throws IOException {
    this.file = file;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException notWhole) {
      throw new StartFailure(file + " is no Forktrail backup, or is cut short");
    }
    try (InputStream list = zip.getInputStream(entry(Backup.MIGRATIONS_ENTRY))) {
      for (String name : new String(list.readNBytes(LONGEST_LIST_BYTES), UTF_8).lines().toList()) {
        scripts.add(Migrations.script(name, file.toString()));
      }
    } catch (IOException | StartFailure failure) {
      zip.close();
      throw failure;
    }
  }

  /** Returns the number of rows. */
  public long into(Connection database) throws IOException, SQLException {
    if (!Catalog.tables(database).isEmpty()) {
      throw new StartFailure(
          "the database already has tables; restore into a new data folder or an empty database");
    }
    database.setAutoCommit(false);
    run(database, List.of(CREATE_HISTORY));
    run(database, scripts);
    // Without these, the order of the tables does not matter.
    List<String> addKeys =
        Catalog.column(
            database, OF_EACH_FOREIGN_KEY.formatted("'alter table %s add constraint %I %s'"));
    run(
        database,
        Catalog.column(
            database, OF_EACH_FOREIGN_KEY.formatted("'alter table %s drop constraint %I'")));
    long rows = fill(database, PARTITIONS);
    run(database, BUILD_PARTITIONS);
    for (String table : Catalog.tables(database)) {
      rows += table.equals(PARTITIONS) ? 0 : fill(database, table);
    }
    run(database, addKeys);
    setSequences(database);
    run(database, Catalog.column(database, ANALYZE_EACH));
    database.commit();
    return rows;
  }

  private long fill(Connection database, String table) throws IOException, SQLException {
    PGConnection postgres = database.unwrap(PGConnection.class);
    String name = postgres.escapeIdentifier(table);
    // What triggers would derive is in the backup too.
    run(database, List.of("truncate " + name, "alter table " + name + " disable trigger user"));
    long rows = copy(postgres, Backup.entryOf(table), name);
    run(database, List.of("alter table " + name + " enable trigger user"));
    return rows;
  }

  private void setSequences(Connection database) throws IOException, SQLException {
    run(
        database,
        List.of("create temporary table saved_sequence (name text, value bigint) on commit drop"));
    copy(database.unwrap(PGConnection.class), Backup.SEQUENCES_ENTRY, "saved_sequence");
    run(database, List.of("select setval(quote_ident(name), value) from saved_sequence"));
  }

  private long copy(PGConnection postgres, String entryName, String table)
      throws IOException, SQLException {
    ZipEntry entry = entry(entryName);
    try (var rows = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      long count = postgres.getCopyAPI().copyIn("copy " + table + " from stdin", rows);
      if (rows.getChecksum().getValue() != entry.getCrc()) {
        throw new StartFailure(file + " is damaged in " + entryName);
      }
      return count;
    } catch (ZipException | EOFException unreadable) {
      throw new StartFailure(file + " is damaged in " + entryName);
    }
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new StartFailure(file + " is no whole Forktrail backup: it lacks " + name);
    }
    return entry;
  }

  private static void run(Connection database, List<String> statements) throws SQLException {
    try (Statement statement = database.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
