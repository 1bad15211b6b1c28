package dev.forktrail.service.run;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Lets a writer wait until the engine's saved results include its entry. */
final class AppliedPosition {
  private final NavigableMap<Long, CompletableFuture<Long>> waiting = new TreeMap<>();
  private long reached;

  synchronized CompletableFuture<Long> whenReached(long position) {
    return position <= reached
        ? CompletableFuture.completedFuture(position)
        : waiting.computeIfAbsent(position, unused -> new CompletableFuture<>());
  }

  synchronized void reach(long position) {
    reached = position;
    var due = waiting.headMap(position, true);
    due.forEach((awaited, waiter) -> waiter.complete(awaited));
    due.clear();
  }
}
