package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Pace;
import dev.forktrail.service.work.Worker;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** The journal of one machine. During an outage it refuses entries at once. */
@Singleton
@Typed(PostgresJournal.class)
public class PostgresJournal implements JournalStore {
  private static final int MOST_PER_READ = 500;
  private static final Duration COMMIT_AT_MOST_EVERY = Duration.ofMillis(5);
  private static final Duration BUSY_COMMIT_EVERY = Duration.ofMillis(20);
  private static final Duration WAIT_FOR_WORK = Duration.ofMillis(200);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
  private static final Duration LAST_FLUSH = Duration.ofSeconds(5);

  private static final String LAGS =
      """
      select head.site, head.position - coalesce(saved.position, 0),
        (select extract(epoch from clock_timestamp() - appended_at) from journal
         where journal.site = head.site and journal.position > coalesce(saved.position, 0)
         order by journal.position limit 1)
      from journal_head head left join engine_progress saved using (site)""";

  private final Sql sql;
  private final JournalMeters meters;
  private final Map<String, Tail> tails = new ConcurrentHashMap<>();
  private final Pace pace = new Pace(BUSY_COMMIT_EVERY);
  private final JournalWriter writer;
  private final Worker worker;
  private volatile boolean stopping;

  PostgresJournal(Sql sql, JournalTable table, JournalMeters meters, MeterRegistry registry) {
    this.sql = sql;
    this.meters = meters;
    writer = new JournalWriter(table, this::committed);
    Gauge.builder("forktrail.journal.waiting", writer::waitingEntries)
        .description("Entries that wait in memory for their commit")
        .register(registry);
    worker = Worker.start("Journal", COMMIT_AT_MOST_EVERY, this::write);
  }

  @Override
  public CompletableFuture<Long> append(String site, JournalEntry entry) {
    try {
      return offer(site, List.of(Encoded.of(site, entry)), Map.of());
    } catch (Refusal unstorable) {
      return CompletableFuture.failedFuture(unstorable);
    }
  }

  @Override
  public CompletableFuture<Long> deliver(
      String site, List<Encoded> entries, String sender, long sequence) {
    return offer(site, entries, Map.of(sender, sequence));
  }

  private CompletableFuture<Long> offer(String site, List<Encoded> items, Map<String, Long> marks) {
    if (stopping) {
      return CompletableFuture.failedFuture(
          Refusal.unavailable("The server is stopping; try again"));
    }
    var parcel = new Parcel(site, items, marks, new CompletableFuture<>());
    writer.offer(parcel);
    return parcel.position();
  }

  @Override
  public long markOf(String site, String sender) {
    // The lock waits for a write that a killed server left under way.
    List<Long> marks =
        sql.query(
            "select (senders ->> ?)::bigint from journal_head where site = ? for share",
            row -> row.getLong(1),
            sender,
            site);
    return marks.isEmpty() ? 0 : marks.get(0);
  }

  @Override
  public Instant appendedAt(String site, long position) {
    return sql.query(
            "select appended_at from journal where site = ? and position = ?",
            row -> Sql.instant(row, "appended_at"),
            site,
            position)
        .get(0);
  }

  /** Read from the tables, so a stuck thread shows too. */
  @Override
  public List<Lag> lags() {
    return sql.query(LAGS, row -> new Lag(row.getString(1), row.getLong(2), row.getDouble(3)));
  }

  @Override
  public Optional<Outage> outage() {
    return writer.outage();
  }

  @Override
  public List<Stored> read(String site, long afterPosition, Duration wait)
      throws InterruptedException {
    if (wait.isZero()) {
      // A reader of history must not use up the tail that the engine is about to read.
      return select(site, afterPosition);
    }
    List<Stored> entries = next(site, afterPosition);
    return entries.isEmpty() && tailOf(site).awaitBeyond(afterPosition, wait)
        ? next(site, afterPosition)
        : entries;
  }

  private List<Stored> next(String site, long afterPosition) {
    return tailOf(site)
        .after(afterPosition, MOST_PER_READ)
        .orElseGet(() -> select(site, afterPosition));
  }

  private List<Stored> select(String site, long afterPosition) {
    return sql.query(
        "select position, payload from journal where site = ? and position > ? order by position limit "
            + MOST_PER_READ,
        row -> new Stored(row.getLong(1), EntryCodec.decode(row.getBytes(2))),
        site,
        afterPosition);
  }

  private Tail tailOf(String site) {
    return tails.computeIfAbsent(site, unused -> new Tail());
  }

  private void write() throws InterruptedException {
    pace.await();
    writer.awaitWork(WAIT_FOR_WORK);
    pace.took(writer.waitingEntries());
    if (!writer.write()) {
      Thread.sleep(RETRY_PAUSE.toMillis());
    }
  }

  private void committed(Parcel parcel, long firstPosition) {
    tailOf(parcel.site()).add(firstPosition, parcel.items());
    meters.count(parcel.site(), parcel.items());
  }

  void stop(@Observes @Priority(Lifecycle.STOP_JOURNAL) ShutdownEvent shutdown)
      throws InterruptedException {
    stopping = true;
    long deadlineNs = System.nanoTime() + LAST_FLUSH.toNanos();
    while (writer.waitingEntries() > 0 && outage().isEmpty() && System.nanoTime() < deadlineNs) {
      Thread.sleep(10);
    }
    worker.close();
    writer.close();
  }
}
