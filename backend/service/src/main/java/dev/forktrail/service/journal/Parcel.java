package dev.forktrail.service.journal;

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
    String site, List<Encoded> items, Map<String, Long> marks, CompletableFuture<Long> position) {
  long bytes() {
    long bytes = 0;
    for (Encoded item : items) {
      bytes += item.bytes();
    }
    return bytes;
  }
}
