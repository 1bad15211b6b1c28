package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One site's snapshots. The engine stands still only while it is copied; the database is written on
 * another thread, one snapshot at a time.
 */
final class Snapshots {
  private static final Duration EVERY = Duration.ofSeconds(30);

  private final Claim claim;
  private final Checkpoints checkpoints;
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
  private long dueNs = System.nanoTime();

  Snapshots(Claim claim, Checkpoints checkpoints) {
    this.claim = claim;
    this.checkpoints = checkpoints;
  }

  /** Before a restore, which a snapshot that lands later would overtake. */
  void finishAndMakeDue() {
    writing.join();
    dueNs = System.nanoTime();
  }

  void takeIfDue(SiteEngine engine, long position) {
    if (System.nanoTime() - dueNs >= 0 && writing.isDone()) {
      take(engine, position, this::writeInBackground);
    }
  }

  /** Returns once it is stored. */
  void takeNow(SiteEngine engine, long position) {
    writing.join();
    take(engine, position, Runnable::run);
  }

  private void take(SiteEngine engine, long position, Consumer<Runnable> writer) {
    dueNs = System.nanoTime() + EVERY.toNanos();
    Runnable taking =
        () -> {
          byte[] state = engine.snapshot();
          byte[] learned = engine.learned();
          writer.accept(() -> checkpoints.saveSnapshot(claim, position, state, learned));
        };
    EntryFailure.of(taking).ifPresent(this::report);
  }

  private void writeInBackground(Runnable write) {
    writing =
        CompletableFuture.runAsync(
                write, work -> new Thread(work, "Snapshot of " + claim.site()).start())
            .exceptionally(
                failure -> {
                  report(failure);
                  return null;
                });
  }

  private void report(Throwable failure) {
    Log.errorf(failure, "Site %s keeps its earlier snapshot", claim.site());
  }
}
