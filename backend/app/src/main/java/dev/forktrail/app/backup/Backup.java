package dev.forktrail.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.database.Catalog;
import dev.forktrail.app.database.Migrations;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.service.retention.Upkeep;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;

/** Writes the list of migrations and every table, all as they were at one moment. */
public final class Backup {
  /** The name also marks the format: a later one takes another. */
  static final String MIGRATIONS_ENTRY = "forktrail-migrations.txt";

  /** Each line has a sequence's name, a tab, and the last value that it gave. */
  static final String SEQUENCES_ENTRY = "sequences.txt";

  private Backup() {}

  static String entryOf(String table) {
    return "tables/" + table + ".txt";
  }

  /**
   * Returns the number of rows. The file appears only when whole, and only its owner can read it.
   * The connection is left in the transaction that was copied, and retention waits until it closes.
   */
  public static long write(Connection database, Path file) throws IOException, SQLException {
    Path draft =
        Files.createTempFile(file.toAbsolutePath().resolveSibling("."), "forktrail-backup", ".tmp");
    try {
      long rows;
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        rows = write(database, new BufferedOutputStream(Channels.newOutputStream(channel)));
        channel.force(true);
      }
      Files.move(draft, file);
      return rows;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static long write(Connection database, OutputStream out)
      throws IOException, SQLException {
    // Before the snapshot, because a partition that is dropped later vanishes from it too.
    Catalog.column(database, "select pg_advisory_lock_shared(" + Upkeep.LOCK + ")");
    database.setAutoCommit(false);
    database.setReadOnly(true);
    database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    List<String> migrations = Migrations.appliedTo(database);
    if (migrations.isEmpty()) {
      throw new StartFailure(
          "no Forktrail has run on this database, so there is nothing to back up");
    }
    var zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry(MIGRATIONS_ENTRY));
    zip.write(String.join("\n", migrations).getBytes(UTF_8));
    PGConnection postgres = database.unwrap(PGConnection.class);
    zip.putNextEntry(new ZipEntry(SEQUENCES_ENTRY));
    postgres
        .getCopyAPI()
        .copyOut(
            """
        copy (select sequencename, last_value from pg_sequences
          where schemaname = current_schema() and last_value is not null) to stdout""",
            zip);
    long rows = 0;
    for (String table : Catalog.tables(database)) {
      zip.putNextEntry(new ZipEntry(entryOf(table)));
      rows +=
          postgres
              .getCopyAPI()
              .copyOut("copy " + postgres.escapeIdentifier(table) + " to stdout", zip);
    }
    zip.finish();
    zip.flush();
    return rows;
  }
}
