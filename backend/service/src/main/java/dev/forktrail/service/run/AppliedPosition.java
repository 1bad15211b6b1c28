package dev.forktrail.service.run;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Lets a writer wait until the engine's saved results include its entry. */
final class AppliedPosition {
  private final NavigableMap<Long, CompletableFuture<Long>> waiting = new TreeMap<>();
  private long reached;
  private boolean stopped;

  synchronized CompletableFuture<Long> whenReached(long position) {
    if (position <= reached) {
      return CompletableFuture.completedFuture(position);
    }
    return stopped
        ? CompletableFuture.failedFuture(new CancellationException())
        : waiting.computeIfAbsent(position, unused -> new CompletableFuture<>());
  }

  /** Lets go of all who wait, as nothing more will be applied. */
  synchronized void stop() {
    stopped = true;
    waiting.values().forEach(waiter -> waiter.cancel(false));
  }

  synchronized long reached() {
    return reached;
  }

  synchronized void reach(long position) {
    reached = position;
    var due = waiting.headMap(position, true);
    due.forEach((awaited, waiter) -> waiter.complete(awaited));
    due.clear();
  }
}
