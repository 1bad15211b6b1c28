package dev.forktrail.service.run;

import dev.forktrail.service.api.Refusal;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** Lets a writer wait until the engine's saved results include its entry. */
final class AppliedPosition {
  private final NavigableMap<Long, CompletableFuture<Long>> waiting = new TreeMap<>();
  private final Set<Long> refused = new HashSet<>();
  private long reached;
  private boolean stopped;

  synchronized CompletableFuture<Long> whenReached(long position) {
    if (refused.contains(position)) {
      return CompletableFuture.failedFuture(setAside());
    }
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

  /** Tells whoever waits for this entry, or is about to, that it will never take effect. */
  synchronized void refuse(long position) {
    refused.add(position);
    CompletableFuture<Long> waiter = waiting.remove(position);
    if (waiter != null) {
      waiter.completeExceptionally(setAside());
    }
  }

  private static Refusal setAside() {
    return Refusal.failed(
        "Forktrail failed on this change and has not made it; its log has the cause");
  }

  synchronized void reach(long position) {
    reached = position;
    var due = waiting.headMap(position, true);
    due.forEach((awaited, waiter) -> waiter.complete(awaited));
    due.clear();
  }
}
