package dev.forktrail.service.journal;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Destination.Numbered;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Bytes;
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
import org.jboss.logging.Logger;

/** Moves the spool's records to their destination, in order and each once. */
public final class Forwarder {
  private static final Logger LOG = Logger.getLogger(Forwarder.class);
  private static final int PAGE_BYTES = 512 << 10;
  private static final Duration WAIT_FOR_RECORDS = Duration.ofMillis(200);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

  private final Spool spool;
  private final Destination destination;

  /** By site, the last sequence number that the destination has. */
  private final Map<String, Long> marks = new HashMap<>();

  private volatile long caughtUpNs;

  /** {@code lag} is how far behind it counts as being until it has caught up. */
  public Forwarder(Spool spool, Destination destination, Duration lag) {
    this.spool = spool;
    this.destination = destination;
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

  public void step() throws InterruptedException {
    if (destination.isAway() || !forwardPage()) {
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
      LOG.errorf("Passed over %d damaged bytes of the spool", page.damagedBytes());
    }
    spool.release(page);
    if (page.last()) {
      caughtUpNs = readNs;
    }
    return true;
  }

  private boolean store(List<Spool.Item> records) throws InterruptedException {
    Map<String, List<Numbered>> bySite = new LinkedHashMap<>();
    records.forEach(each -> sort(each, bySite));
    long last = records.get(records.size() - 1).sequence();
    Map<String, CompletableFuture<?>> commits = new LinkedHashMap<>();
    bySite.forEach((site, items) -> commits.put(site, destination.deliver(site, items)));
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

  private void sort(Spool.Item record, Map<String, List<Numbered>> bySite) {
    var stored = Bytes.read(record.bytes(), in -> Map.entry(in.readUTF(), in.readAllBytes()));
    String site = stored.getKey();
    if (record.sequence() <= marks.computeIfAbsent(site, unused -> destination.markOf(site))) {
      return;
    }
    try {
      var item = new Numbered(record.sequence(), Encoded.from(stored.getValue()));
      bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(item);
    } catch (RuntimeException unreadable) {
      LOG.errorf(unreadable, "Passed over a spooled entry of site %s that cannot be read", site);
    }
  }

  /** Stored, or refused for good. The journal answers only once it knows which. */
  private static boolean isSettled(CompletableFuture<?> commit) throws InterruptedException {
    try {
      commit.get();
      return true;
    } catch (ExecutionException refused) {
      return refused.getCause() instanceof Refusal refusal && refusal.problem().status() == 500;
    }
  }
}
