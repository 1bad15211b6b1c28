package dev.forktrail.service.journal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The journal as the server's own parts need it. PostgreSQL holds it, or Kafka in a cluster. */
public interface JournalStore extends Journal {
  /** How far a site's saved results are behind its journal. */
  record Lag(String site, long entries, double seconds) {}

  /**
   * Appends a sender's numbered records, and then knows {@code sequence} as its mark. On one
   * machine both happen together. In a cluster the mark follows, so a failure between the two makes
   * the sender repeat them.
   */
  CompletableFuture<Long> deliver(String site, List<Encoded> entries, String sender, long sequence);

  /** The sequence number up to which a sender's records are in a site's journal, or 0. */
  long markOf(String site, String sender);

  /** Empty while entries are taken. */
  Optional<Outage> outage();

  /** For an entry that the site's engine has just read. */
  Instant appendedAt(String site, long position);

  List<Lag> lags();

  /** Comes before a site's first entry. It may wait for the store. */
  default void open(String site) {}

  /**
   * Lets go of a site's older entries, unless its snapshot needs them. The table's go by partition
   * instead.
   */
  default void dropBefore(String site, Instant keptFrom) {}

  /** Tells that this server no longer runs the site's engine. */
  default void release(String site) {}
}
