package dev.forktrail.service.run;

import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Intake;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one way to make a site's engine change something, wherever it runs; and the engines' clock.
 */
@Singleton
public class Engines {
  private static final Duration TICK_EVERY = Duration.ofSeconds(1);
  private static final Duration WAIT_FOR_COMMAND = Duration.ofSeconds(30);
  private static final Duration CHECK_FOR_OUTAGE_EVERY = Duration.ofMillis(250);
  private static final int MOST_PAST_ENTRIES_WAITING = 2000;
  private static final Duration WAIT_FOR_PAST = Duration.ofMinutes(5);
  private static final Duration WAIT_PER_PALLET = Duration.ofMillis(1);

  private final JournalStore journal;
  private final Intake intake;
  private final Runners runners;
  private final Progress progress;
  private final Peers peers;
  private final SetAside setAside;
  private final Sites sites;
  private final Set<String> inThePast = ConcurrentHashMap.newKeySet();
  private @Nullable Worker clock;

  Engines(
      JournalStore journal,
      Intake intake,
      Runners runners,
      Progress progress,
      Peers peers,
      SetAside setAside,
      Sites sites) {
    this.journal = journal;
    this.intake = intake;
    this.runners = runners;
    this.progress = progress;
    this.peers = peers;
    this.setAside = setAside;
    this.sites = sites;
  }

  /** Appends a command or configuration, and returns once its results are saved. */
  public void submit(String site, JournalEntry entry) {

    Duration wait =
        entry instanceof PutPallets put
            ? WAIT_FOR_COMMAND.plus(WAIT_PER_PALLET.multipliedBy(put.pallets().size()))
            : WAIT_FOR_COMMAND;
    intake
        .outage()
        .ifPresent(
            outage -> {
              throw outage.refusal();
            });
    if (entry instanceof Configuration) {
      journal.open(site);
    }
    CompletableFuture<Long> applied = applied(site, entry);
    long deadlineNs = System.nanoTime() + wait.toNanos();
    // An outage ends the wait, so that the caller hears of it soon.
    while (!await(applied, CHECK_FOR_OUTAGE_EVERY)) {
      if (intake.outage().isPresent() || System.nanoTime() > deadlineNs) {
        throw unconfirmed();
      }
    }
    if (setAside.holds(site, applied.join())) {
      throw Refusal.failed(
          "Forktrail failed on this change and has not made it; its log has the cause");
    }
  }

  /**
   * Starts a new site with entries from the past, the first its configuration, and returns once
   * their results are saved. Meanwhile the site has no clock ticks, which would make them late.
   */
  public void createWithPast(String site, Consumer<Consumer<JournalEntry>> writer) {
    inThePast.add(site);
    try {
      sites.reserve(site);
      Deque<CompletableFuture<?>> waiting = new ArrayDeque<>();
      writer.accept(
          entry -> {
            waiting.add(applied(site, entry));
            if (waiting.size() > MOST_PAST_ENTRIES_WAITING) {
              awaitPast(waiting.remove());
            }
          });
      waiting.forEach(Engines::awaitPast);
    } finally {
      inThePast.remove(site);
    }
  }

  /** False while a site is given its past; its devices must wait for that. */
  public boolean isLive(String site) {
    return !inThePast.contains(site);
  }

  private CompletableFuture<Long> applied(String site, JournalEntry entry) {
    runners.offer(site);
    // Not on the journal's thread, which must not wait for a listener.
    return journal
        .append(site, entry)
        .thenComposeAsync(progress.of(site)::whenReached, Infrastructure.getDefaultWorkerPool());
  }

  private static void awaitPast(CompletableFuture<?> applied) {
    if (!await(applied, WAIT_FOR_PAST)) {
      throw unconfirmed();
    }
  }

  /** False if the wait has run out. */
  private static boolean await(CompletableFuture<?> applied, Duration wait) {
    try {
      applied.get(wait.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Refusal refusal && refusal.problem().status() == 500) {
        throw refusal;
      }
      throw unconfirmed();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw unconfirmed();
    }
  }

  private static Refusal unconfirmed() {
    return Refusal.unavailable(
        "The change is not confirmed, though it may still take effect; it is safe to send again");
  }

  private void tick() {
    runners.sites().stream().filter(this::isLive).forEach(this::tick);
  }

  /** A cluster's servers have no reads for a tick to keep its place among. */
  private void tick(String site) {
    if (!peers.exist()) {
      intake.tick(site);
    } else if (journal.outage().isEmpty()) {
      var unused = journal.append(site, new Tick(Times.nowS()));
    }
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    clock = Worker.start("Clock", TICK_EVERY, this::tick);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (clock != null) {
      clock.close();
    }
  }
}
