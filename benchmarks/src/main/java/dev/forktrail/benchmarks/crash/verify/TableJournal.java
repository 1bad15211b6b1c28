package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.service.journal.EntryCodec;
import dev.forktrail.service.storage.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;

/** The journal that is kept in PostgreSQL. */
public record TableJournal(Connection database) implements JournalSource {
  @Override
  public void read(String site, Consumer<Entry> reader) throws SQLException {
    new SiteTables(database, site)
        .each(
            "select position, appended_at, payload from journal where site = ? order by position",
            row ->
                reader.accept(
                    new Entry(
                        row.getLong("position"),
                        Sql.instant(row, "appended_at"),
                        EntryCodec.decode(row.getBytes("payload")))));
  }
}
