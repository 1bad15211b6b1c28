package dev.forktrail.service.journal;

import dev.forktrail.service.api.Refusal;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.ObjLongConsumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Commits whatever has queued up, so that many senders share one flush to disk. A write that failed
 * may have been committed all the same, so it is repeated under its number until that is known.
 */
final class JournalWriter {
  /** Where the writes go. */
  interface Table {
    /** Stores the parcels unless this write is stored already, and returns their last position. */
    long append(String site, long writeNumber, List<Parcel> parcels) throws SQLException;

    /** Fails if a write would. */
    void probe() throws SQLException;

    /** Lets go of what an outage has broken. */
    void reset(Outage outage);

    void close();
  }

  private static final Logger LOG = Logger.getLogger(JournalWriter.class);
  private static final long MOST_WAITING_BYTES = 16 << 20;
  private static final long BYTES_PER_ROUND = 1 << 20;
  private static final Duration PROBE_AFTER = Duration.ofMillis(1500);
  private static final Duration HANGS_AFTER = Duration.ofSeconds(5);

  /** A large import gets a second more for each megabyte. */
  private static final long NS_PER_BYTE = 1000;

  private record Write(String site, long number, List<Parcel> parcels) {}

  private final Table table;
  private final ObjLongConsumer<Parcel> committed;
  private final ParcelQueue queue = new ParcelQueue(MOST_WAITING_BYTES);
  private final Deque<Write> writes = new ConcurrentLinkedDeque<>();
  private long lastNumber;
  private long lastWriteNs = System.nanoTime();
  private volatile @Nullable Outage outage;
  private volatile @Nullable Long hangsFromNs;

  /** {@code committed} hears of each parcel and its first position before the sender does. */
  JournalWriter(Table table, ObjLongConsumer<Parcel> committed) {
    this.table = table;
    this.committed = committed;
  }

  void offer(Parcel parcel) {
    Outage now = outage;
    if (now != null) {
      parcel.position().completeExceptionally(now.refusal());
    } else if (!queue.offer(parcel)) {
      parcel
          .position()
          .completeExceptionally(Refusal.unavailable("The journal cannot keep up; try again"));
    }
  }

  Optional<Outage> outage() {
    Long fromNs = hangsFromNs;
    boolean hangs = fromNs != null && System.nanoTime() - fromNs > 0;
    return hangs ? Optional.of(Outage.HANGING) : Optional.ofNullable(outage);
  }

  int waitingEntries() {
    return queue.entries()
        + writes.stream()
            .flatMap(write -> write.parcels().stream())
            .mapToInt(parcel -> parcel.items().size())
            .sum();
  }

  void awaitWork(Duration wait) throws InterruptedException {
    if (writes.isEmpty()) {
      queue.awaitAny(wait);
    }
  }

  /** Writes one round, and tells whether the database took it. */
  boolean write() {
    if (writes.isEmpty()) {
      Map<String, List<Parcel>> bySite = new LinkedHashMap<>();
      for (Parcel parcel : queue.take(BYTES_PER_ROUND)) {
        bySite.computeIfAbsent(parcel.site(), unused -> new ArrayList<>()).add(parcel);
      }
      bySite.forEach((site, parcels) -> writes.add(new Write(site, ++lastNumber, parcels)));
    }
    try {
      if (writes.isEmpty()
          && (outage != null || System.nanoTime() - lastWriteNs > PROBE_AFTER.toNanos())) {
        begin(0);
        table.probe();
        succeeded();
      }
      while (!writes.isEmpty()) {
        store(writes.element());
      }
      return true;
    } catch (SQLException failure) {
      failed(failure);
      return false;
    } finally {
      hangsFromNs = null;
    }
  }

  private void store(Write write) throws SQLException {

    begin(write.parcels().stream().mapToLong(Parcel::bytes).sum());
    long position;
    try {
      position = table.append(write.site(), write.number(), write.parcels());
    } catch (SQLException failure) {
      // Data exceptions and exceeded limits: what was sent is to blame, and nothing was stored.
      if (!String.valueOf(failure.getSQLState()).matches("(22|54)...")) {
        throw failure;
      }
      isolate(writes.remove(), failure);
      return;
    } catch (RuntimeException failure) {
      throw new SQLException(failure.toString(), "XX000", failure);
    }
    succeeded();
    position -= write.parcels().stream().mapToInt(parcel -> parcel.items().size()).sum();
    for (Parcel parcel : write.parcels()) {
      committed.accept(parcel, position + 1);
      position += parcel.items().size();
      parcel.position().complete(position);
    }
    writes.remove();
  }

  /** Tries the parcels one by one, and refuses the one that fails alone. */
  private void isolate(Write write, SQLException failure) {
    if (write.parcels().size() > 1) {
      write
          .parcels()
          .forEach(each -> writes.add(new Write(write.site(), ++lastNumber, List.of(each))));
      return;
    }
    LOG.errorf(failure, "The database refuses an entry of site %s", write.site());
    write.parcels().get(0).position().completeExceptionally(Encoded.unstorable());
  }

  private void begin(long bytes) {
    hangsFromNs = System.nanoTime() + HANGS_AFTER.toNanos() + bytes * NS_PER_BYTE;
  }

  private void succeeded() {
    hangsFromNs = null;
    lastWriteNs = System.nanoTime();
    if (outage != null) {
      outage = null;
      LOG.info("The database takes writes again");
    }
  }

  private void failed(SQLException failure) {
    Outage now = Outage.behind(failure).orElse(Outage.WRITES_REFUSED);
    if (now != outage) {
      LOG.errorf("%s: %s", now.words(), failure.getMessage());
    }
    outage = now;
    table.reset(now);
    refuseQueued(now.refusal());
  }

  private void refuseQueued(Refusal refusal) {
    queue.take(Long.MAX_VALUE).forEach(each -> each.position().completeExceptionally(refusal));
  }

  /** Lets go of all who still wait. */
  void close() {
    Refusal stopped = Refusal.unavailable("The server has stopped; try again");
    refuseQueued(stopped);
    writes.forEach(
        write -> write.parcels().forEach(each -> each.position().completeExceptionally(stopped)));
    table.close();
  }
}
