package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.engine.journal.JournalEntry;
import java.sql.SQLException;
import java.time.Instant;
import java.util.function.Consumer;

/** Where the verifier reads a journal. */
public interface JournalSource {
  record Entry(long position, Instant appended, JournalEntry content) {}

  /** Gives all of a site's entries, in their order. */
  void read(String site, Consumer<Entry> reader) throws SQLException;
}
