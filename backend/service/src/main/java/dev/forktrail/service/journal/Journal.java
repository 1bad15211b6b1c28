package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Each site's entries, in one order that never changes. Positions start at 1 and only rise. */
public interface Journal {
  /** An entry with its place in the order. */
  record Stored(long position, JournalEntry entry) {}

  /**
   * Appends without blocking; one thread's entries keep their order. The result is the entry's
   * position, given only once it is durable.
   */
  CompletableFuture<Long> append(String site, JournalEntry entry);

  /** The next entries after a position; none if none come within the wait. */
  List<Stored> read(String site, long afterPosition, Duration wait) throws InterruptedException;
}
