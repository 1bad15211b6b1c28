package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The journal of one machine. A single thread commits whatever has queued up, so that many senders
 * share one flush to disk, and keeps trying while the database is away.
 */
@Singleton
class PostgresJournal implements Journal {
  private static final int MAX_WAITING = 20_000;
  private static final int MAX_PER_STATEMENT = 500;
  private static final Duration LAST_FLUSH = Duration.ofSeconds(5);

  /** Taking positions and inserting in one statement leaves no gap when either fails. */
  private static final String APPEND =
      """
      with head as (
        insert into journal_head as h values (?, ?)
        on conflict (site) do update set position = h.position + excluded.position
        returning site, position),
      appended as (
        insert into journal (site, position, payload)
        select site, position - ? + ordinal, payload
        from head, unnest(?::bytea[]) with ordinality as entry (payload, ordinal))
      select position from head""";

  private record Waiting(String site, JournalEntry entry, CompletableFuture<Long> position) {}

  private final Sql sql;
  private final BlockingQueue<Waiting> queue = new LinkedBlockingQueue<>(MAX_WAITING);
  private final List<Waiting> unwritten = new ArrayList<>();
  private final Map<String, Semaphore> news = new ConcurrentHashMap<>();
  private final Worker writer;
  private volatile boolean stopping;

  PostgresJournal(Sql sql) {
    this.sql = sql;
    this.writer = Worker.start("Journal", Duration.ofMillis(5), this::writeWaiting);
  }

  @Override
  public CompletableFuture<Long> append(String site, JournalEntry entry) {
    if (stopping) {
      return CompletableFuture.failedFuture(
          Refusal.unavailable("The server is stopping; try again"));
    }
    var waiting = new Waiting(site, entry, new CompletableFuture<>());
    return queue.offer(waiting)
        ? waiting.position()
        : CompletableFuture.failedFuture(
            Refusal.unavailable("The journal cannot keep up; try again"));
  }

  @Override
  public List<Stored> read(String site, long afterPosition, Duration wait)
      throws InterruptedException {
    if (wait.isZero()) {
      // A reader of history must not take the wake-up that the engine waits for.
      return select(site, afterPosition);
    }
    newsOf(site).drainPermits();
    List<Stored> entries = select(site, afterPosition);
    return entries.isEmpty() && newsOf(site).tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)
        ? select(site, afterPosition)
        : entries;
  }

  private List<Stored> select(String site, long afterPosition) {
    return sql.query(
        "select position, payload from journal where site = ? and position > ? order by position limit "
            + MAX_PER_STATEMENT,
        row -> new Stored(row.getLong(1), EntryCodec.decode(row.getBytes(2))),
        site,
        afterPosition);
  }

  private Semaphore newsOf(String site) {
    return news.computeIfAbsent(site, unused -> new Semaphore(0));
  }

  private void writeWaiting() throws InterruptedException {
    if (unwritten.isEmpty()) {
      Waiting first = queue.poll(200, TimeUnit.MILLISECONDS);
      if (first == null) {
        return;
      }
      unwritten.add(first);
      queue.drainTo(unwritten, MAX_PER_STATEMENT - 1);
    }
    while (!unwritten.isEmpty()) {
      String site = unwritten.get(0).site();
      write(site, unwritten.stream().filter(waiting -> waiting.site().equals(site)).toList());
      unwritten.removeIf(waiting -> waiting.site().equals(site));
    }
  }

  private void write(String site, List<Waiting> group) {
    byte[][] payloads =
        group.stream().map(waiting -> EntryCodec.encode(waiting.entry())).toArray(byte[][]::new);
    long last =
        sql.query(APPEND, row -> row.getLong(1), site, group.size(), group.size(), payloads).get(0);
    newsOf(site).release();
    for (int i = 0; i < group.size(); i++) {
      group.get(i).position().complete(last - group.size() + 1 + i);
    }
  }

  void stop(@Observes @Priority(Lifecycle.STOP_JOURNAL) ShutdownEvent shutdown)
      throws InterruptedException {
    stopping = true;
    long deadlineNs = System.nanoTime() + LAST_FLUSH.toNanos();
    while (!queue.isEmpty() && System.nanoTime() < deadlineNs) {
      Thread.sleep(10);
    }
    writer.close();
    queue.forEach(
        waiting ->
            waiting
                .position()
                .completeExceptionally(Refusal.unavailable("The server has stopped; try again")));
  }
}
