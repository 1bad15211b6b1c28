package dev.forktrail.service.work;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.run.Peers;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Locks that hold among all servers. One machine needs no database for them. Take them outside of
 * any transaction, which would hide the lease from the others.
 */
@Singleton
public class Locks {
  private static final Duration LIFE = Duration.ofSeconds(10);
  private static final Duration RENEW_EVERY = Duration.ofSeconds(2);
  private static final Duration PATIENCE = Duration.ofSeconds(40);
  private static final long TRY_EVERY_MS = 20;

  private final Leases leases;
  private final boolean shared;
  private final LoadingCache<String, ReentrantLock> local =
      Caffeine.newBuilder().weakValues().build(name -> new ReentrantLock(true));
  private final Map<String, String> holders = new ConcurrentHashMap<>();
  private final @Nullable Worker renewing;

  Locks(Leases leases, Peers peers) {
    this.leases = leases;
    shared = peers.exist();
    renewing = shared ? Worker.start("Locks", RENEW_EVERY, this::renew) : null;
  }

  /** A thread may take a lock that it holds. */
  public <T> T call(String name, Supplier<T> work) {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    ReentrantLock lock = local.get(name);
    lock.lock();
    try {
      return shared && lock.getHoldCount() == 1 ? underLease(name, deadlineNs, work) : work.get();
    } finally {
      lock.unlock();
    }
  }

  public void run(String name, Runnable work) {
    var unused =
        call(
            name,
            () -> {
              work.run();
              return true;
            });
  }

  /** For the last moment before a write: a server that was frozen may have lost its lock. */
  public void confirm(String name) {
    if (shared && !leases.renew(name, holders.getOrDefault(name, ""), LIFE)) {
      throw Refusal.unavailable("Nothing was saved, because the server stood still; try again");
    }
  }

  private <T> T underLease(String name, long deadlineNs, Supplier<T> work) {
    String holder = UUID.randomUUID().toString();
    while (!leases.take(name, holder, LIFE)) {
      pause(deadlineNs);
    }
    holders.put(name, holder);
    try {
      return work.get();
    } finally {
      holders.remove(name);
      leases.release(name, holder);
    }
  }

  private static void pause(long deadlineNs) {
    try {
      if (System.nanoTime() - deadlineNs < 0) {
        Thread.sleep(TRY_EVERY_MS);
        return;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    throw Refusal.unavailable("Nothing was saved, because another change is under way; try again");
  }

  private void renew() {
    holders.forEach((name, holder) -> leases.renew(name, holder, LIFE));
    leases.forgetAbandoned();
  }

  void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent shutdown) {
    if (renewing != null) {
      renewing.close();
    }
  }
}
