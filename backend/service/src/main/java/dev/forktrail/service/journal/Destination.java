package dev.forktrail.service.journal;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Where a {@link Forwarder} takes a spool's records: the journal, or a server that has one. */
public interface Destination {
  /** An entry with its sequence number in the spool. */
  record Numbered(long sequence, Encoded item) {}

  /** Whether a delivery is not worth trying for now. */
  boolean isAway();

  /** Records up to this sequence number need not be delivered. */
  long markOf(String site);

  /**
   * Completes once the records are stored. After a failure they are offered again, unless it is a
   * refusal with the status 500.
   */
  CompletableFuture<?> deliver(String site, List<Numbered> records);
}
