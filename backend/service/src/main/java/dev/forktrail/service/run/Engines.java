package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.Intake;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** The running engines of all sites, and the one way to make them change something. */
@Singleton
public class Engines {
  private static final Duration TICK_EVERY = Duration.ofSeconds(1);
  private static final Duration SAVE_AT_MOST_EVERY = Duration.ofMillis(20);
  private static final Duration WAIT_FOR_COMMAND = Duration.ofSeconds(30);
  private static final Duration CHECK_FOR_OUTAGE_EVERY = Duration.ofMillis(250);
  private static final int MOST_PAST_ENTRIES_WAITING = 2000;
  private static final Duration WAIT_FOR_PAST = Duration.ofMinutes(5);
  private static final Duration WAIT_PER_PALLET = Duration.ofMillis(1);

  private final Journal journal;
  private final Intake intake;
  private final Checkpoints checkpoints;
  private final Results results;
  private final SetAside setAside;
  private final Sites sites;
  private final SiteUpdates updates;
  private final Map<String, SiteRunner> runners = new ConcurrentHashMap<>();
  private final Set<String> inThePast = ConcurrentHashMap.newKeySet();
  private final List<Worker> workers = new CopyOnWriteArrayList<>();

  Engines(
      Journal journal,
      Intake intake,
      Checkpoints checkpoints,
      Results results,
      SetAside setAside,
      Sites sites,
      SiteUpdates updates) {
    this.journal = journal;
    this.intake = intake;
    this.checkpoints = checkpoints;
    this.results = results;
    this.setAside = setAside;
    this.sites = sites;
    this.updates = updates;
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
    CompletableFuture<?> applied = applied(site, entry);
    long deadlineNs = System.nanoTime() + wait.toNanos();
    // An outage ends the wait, so that the caller hears of it soon.
    while (!await(applied, CHECK_FOR_OUTAGE_EVERY)) {
      if (intake.outage().isPresent() || System.nanoTime() > deadlineNs) {
        throw unconfirmed();
      }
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

  private CompletableFuture<?> applied(String site, JournalEntry entry) {
    AppliedPosition applied = runnerOf(site).applied();
    return journal.append(site, entry).thenCompose(applied::whenReached);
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

  private SiteRunner runnerOf(String site) {
    return runners.computeIfAbsent(
        site,
        unused -> {
          var runner =
              new SiteRunner(site, journal, checkpoints, results, setAside, this::afterCommit);
          workers.add(Worker.start("Engine of site " + site, SAVE_AT_MOST_EVERY, runner::step));
          return runner;
        });
  }

  private void afterCommit(SiteUpdate update, SiteEngine engine) {
    if (update.reconfigured()) {
      sites.publish(update.site(), engine.site());
    }
    updates.publish(update);
  }

  private void tick() {
    runners.keySet().stream().filter(this::isLive).forEach(intake::tick);
  }

  void start(@Observes @Priority(Lifecycle.START_SITES) StartupEvent startup) {
    sites.load().forEach(this::runnerOf);
    workers.add(Worker.start("Clock", TICK_EVERY, this::tick));
  }

  void stop(@Observes @Priority(Lifecycle.STOP_ENGINES) ShutdownEvent shutdown) {
    workers.forEach(Worker::close);
    runners.forEach(
        (site, runner) -> {
          runner.applied().stop();
          try {
            runner.snapshot();
          } catch (RuntimeException failure) {
            Log.warnf(
                "Site %s will start from an earlier snapshot: %s", site, failure.getMessage());
          }
        });
  }
}
