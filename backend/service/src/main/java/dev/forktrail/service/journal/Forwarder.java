package dev.forktrail.service.journal;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Bytes;
import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Moves the spool's records into the journal, in order and each once. */
final class Forwarder {
  private static final int PAGE_BYTES = 512 << 10;
  private static final Duration WAIT_FOR_RECORDS = Duration.ofMillis(200);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

  private final Spool spool;
  private final JournalStore journal;

  /** By site, the last sequence number that the journal has. */
  private final Map<String, Long> marks = new HashMap<>();

  private volatile long caughtUpNs;

  /** {@code lag} is how far behind it counts as being until it has caught up. */
  Forwarder(Spool spool, JournalStore journal, Duration lag) {
    this.spool = spool;
    this.journal = journal;
    caughtUpNs = System.nanoTime() - lag.toNanos();
  }

  static byte[] recordOf(String site, byte[] payload) {
    return Bytes.of(
        out -> {
          out.writeUTF(site);
          out.write(payload);
        });
  }

  /** Whether something has waited in the spool for longer than this. */
  boolean lagsBy(Duration lag) {
    return System.nanoTime() - caughtUpNs > lag.toNanos() && spool.usedBytes() > 0;
  }

  void step() throws InterruptedException {
    if (journal.outage().isPresent() || !forwardPage()) {
      Thread.sleep(RETRY_PAUSE.toMillis());
    }
  }

  private boolean forwardPage() throws InterruptedException {
    Spool.Page page;
    try {
      page = spool.read(PAGE_BYTES, WAIT_FOR_RECORDS);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    long readNs = System.nanoTime();
    if (!page.items().isEmpty() && !store(page.items())) {
      return false;
    }
    if (page.damagedBytes() > 0) {
      Log.errorf("Passed over %d damaged bytes of the spool", page.damagedBytes());
    }
    spool.release(page);
    if (page.last()) {
      caughtUpNs = readNs;
    }
    return true;
  }

  private boolean store(List<Spool.Item> records) throws InterruptedException {
    Map<String, List<Encoded>> bySite = new LinkedHashMap<>();
    records.forEach(each -> sort(each, bySite));
    long last = records.get(records.size() - 1).sequence();
    Map<String, CompletableFuture<Long>> commits = new LinkedHashMap<>();
    bySite.forEach(
        (site, items) -> commits.put(site, journal.deliver(site, items, spool.id(), last)));
    boolean settled = true;
    for (var commit : commits.entrySet()) {
      if (isSettled(commit.getValue())) {
        marks.put(commit.getKey(), last);
      } else {
        settled = false;
      }
    }
    return settled;
  }

  private void sort(Spool.Item record, Map<String, List<Encoded>> bySite) {
    var stored = Bytes.read(record.bytes(), in -> Map.entry(in.readUTF(), in.readAllBytes()));
    String site = stored.getKey();
    if (record.sequence()
        <= marks.computeIfAbsent(site, unused -> journal.markOf(site, spool.id()))) {
      return;
    }
    try {
      var item = Encoded.from(stored.getValue());
      bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(item);
    } catch (RuntimeException unreadable) {
      Log.errorf(unreadable, "Passed over a spooled entry of site %s that cannot be read", site);
    }
  }

  /** Stored, or refused for good. The journal answers only once it knows which. */
  private static boolean isSettled(CompletableFuture<Long> commit) throws InterruptedException {
    try {
      commit.get();
      return true;
    } catch (ExecutionException refused) {
      return refused.getCause() instanceof Refusal refusal && refusal.problem().status() == 500;
    }
  }
}
