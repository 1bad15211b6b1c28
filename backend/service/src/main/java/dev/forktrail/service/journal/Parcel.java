package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Entries of one site that are stored together or not at all.
 *
 * @param marks by sender, the sequence number up to which this parcel delivers its records
 * @param position of the last entry, once it is durable
 */
record Parcel(
    String site, List<Item> items, Map<String, Long> marks, CompletableFuture<Long> position) {
  /** An entry beside its stored form. */
  @SuppressWarnings("ArrayRecordComponent")
  record Item(JournalEntry entry, byte[] payload) {
    private static final int OVERHEAD_BYTES = 100;

    int bytes() {
      return payload.length + OVERHEAD_BYTES;
    }
  }

  long bytes() {
    long bytes = 0;
    for (Item item : items) {
      bytes += item.bytes();
    }
    return bytes;
  }
}
