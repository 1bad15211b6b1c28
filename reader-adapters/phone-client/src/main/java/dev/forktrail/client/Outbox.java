package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that waits for the server, and the order in which batches leave. */
final class Outbox {
  /** After a shorter gap, batches stay in order, which is better for tracking. */
  private static final long FRESH_MS = 2_000;

  private static final long SKIP_MS = 30_000;
  private static final long REPORTS_LIMIT_BYTES = 16L << 20;

  final DiskQueue batches;
  final DiskQueue loads;
  final DiskQueue marks;
  private final Clocks clocks;
  private final NavigableMap<Long, Long> freshSinceMs = new TreeMap<>();
  private long backlogFrom;
  private long skippedAtMs;

  Outbox(File folder, Clocks clocks, long limitBytes) throws IOException {
    this.clocks = clocks;
    batches = new DiskQueue(new File(folder, "batches"), clocks, limitBytes);
    loads = new DiskQueue(new File(folder, "loads"), clocks, REPORTS_LIMIT_BYTES);
    marks = new DiskQueue(new File(folder, "marks"), clocks, REPORTS_LIMIT_BYTES);
  }

  synchronized void addBatch(JsonObject body) throws IOException {
    Entry entry = batches.add(body);
    freshSinceMs.put(entry.number, entry.elapsedMs);
    forgetStale();
  }

  /** Fresh batches in order, and then the backlog from its oldest. */
  synchronized @Nullable Entry nextBatch() throws IOException {
    forgetStale();
    Entry fresh = freshSinceMs.isEmpty() ? null : batches.firstFrom(freshSinceMs.firstKey());
    if (fresh != null) {
      return fresh;
    }
    if (clocks.elapsedMs() - skippedAtMs >= SKIP_MS) {
      backlogFrom = 0;
    }
    return batches.firstFrom(backlogFrom);
  }

  /** Lets the others pass a batch at which the server failed. It gets another turn later. */
  synchronized void skip(Entry batch) {
    if (freshSinceMs.containsKey(batch.number)) {
      freshSinceMs.headMap(batch.number, true).clear();
    } else {
      backlogFrom = batch.number + 1;
      skippedAtMs = clocks.elapsedMs();
    }
  }

  private void forgetStale() {
    long staleMs = clocks.elapsedMs() - FRESH_MS;
    while (!freshSinceMs.isEmpty() && freshSinceMs.firstEntry().getValue() < staleMs) {
      freshSinceMs.pollFirstEntry();
    }
  }

  void close() {
    batches.close();
    loads.close();
    marks.close();
  }
}
