package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** One site's journal with short pages, which counts how often it is read. */
public final class MemoryJournal implements Journal {
  private final NavigableMap<Long, JournalEntry> entries = new TreeMap<>();
  private long head;
  int reads;

  @Override
  public CompletableFuture<Long> append(String site, JournalEntry entry) {
    return CompletableFuture.completedFuture(add(entry));
  }

  public long add(JournalEntry entry) {
    entries.put(++head, entry);
    return head;
  }

  @Override
  public List<Stored> read(String site, long afterPosition, Duration wait) {
    reads++;
    return entries.tailMap(afterPosition, false).entrySet().stream()
        .limit(7)
        .map(entry -> new Stored(entry.getKey(), entry.getValue()))
        .toList();
  }

  void forgetUpTo(long lastPosition) {
    entries.headMap(lastPosition, true).clear();
  }
}
