package dev.forktrail.service.recording;

import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.JournalHistory;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.recording.Trial.TrialStatus;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/**
 * Runs trials one at a time, so that they never take more than one core from the live sites. Their
 * progress and results are saved, for any server to answer with.
 */
@Singleton
public class Trials {
  public static final Duration LONGEST = Duration.ofHours(2);
  private static final Duration REPORT_EVERY = Duration.ofSeconds(1);
  private static final Duration TIDY_EVERY = Duration.ofMinutes(1);
  private static final int MOST_UNFINISHED = 4;
  private static final int MOST_KEPT = 10;

  private final JournalHistory journal;
  private final Recordings recordings;
  private final Privacy privacy;
  private final Sites sites;
  private final SiteChanges changes;
  private final SavedTrials saved;
  private final List<Trial> unfinished = new ArrayList<>();
  private final Deque<String> finishedIds = new ArrayDeque<>();
  private final List<Worker> workers = new ArrayList<>();
  private final ExecutorService runner =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "Trials");
            thread.setDaemon(true);
            return thread;
          });

  Trials(
      JournalHistory journal,
      Recordings recordings,
      Privacy privacy,
      Sites sites,
      SiteChanges changes,
      SavedTrials saved) {
    this.saved = saved;
    this.journal = journal;
    this.recordings = recordings;
    this.privacy = privacy;
    this.sites = sites;
    this.changes = changes;
  }

  /** Queues a replay of the stretch with the model in force and with another. */
  public synchronized Trial start(Stretch stretch, SiteModel tried, Predicate<String> hasRole) {
    privacy.requireForklifts(stretch.site(), hasRole);
    stretch.requireAtMost(LONGEST, "A replay");
    recordings.requireKept(stretch);
    List<Problem.Cause> faults =
        SiteCheck.faultsOf(tried).stream()
            .map(fault -> new Problem.Cause("#" + fault.pointer(), fault.detail()))
            .toList();
    if (!faults.isEmpty()) {
      throw Refusal.invalid(faults);
    }
    if (unfinished.stream().filter(trial -> !trial.ended()).count() >= MOST_UNFINISHED) {
      throw Refusal.unavailable(MOST_UNFINISHED + " replays are waiting already; try again soon");
    }
    if (unfinished.size() + finishedIds.size() >= MOST_KEPT && !finishedIds.isEmpty()) {
      saved.remove(finishedIds.remove());
    }
    Trial trial = new Trial(stretch, sites.require(stretch.site()), tried);
    saved.add(trial);
    unfinished.add(trial);
    runner.execute(
        () -> {
          trial.run(journal);
          report();
        });
    return trial;
  }

  /** Also stops those that were discarded on another server. */
  private synchronized void report() {
    for (Trial trial : List.copyOf(unfinished)) {
      boolean ended = trial.ended();
      if (!saved.update(trial.status())) {
        trial.cancel();
        unfinished.remove(trial);
      } else if (ended) {
        unfinished.remove(trial);
        finishedIds.add(trial.id);
      }
    }
  }

  TrialStatus status(String site, String id) {
    return saved.status(site, id);
  }

  /** Stops a trial and forgets its results. */
  public void discard(Trial trial) {
    trial.cancel();
    forget(trial.id);
  }

  void discard(String site, String id) {
    forget(saved.status(site, id).id());
  }

  private synchronized void forget(String id) {
    saved.remove(id);
    finishedIds.remove(id);
    report();
  }

  /** Puts the tried model into force, unless that would undo what someone has saved since. */
  public void apply(Trial trial, String actor) {
    apply(
        trial.stretch.site(),
        trial.status(),
        new SavedTrials.Models(trial.inForce, trial.tried),
        actor);
  }

  void apply(String site, String id, String actor) {
    apply(site, saved.status(site, id), saved.models(site, id), actor);
  }

  private void apply(String site, TrialStatus status, SavedTrials.Models models, String actor) {
    if (status.state() != Trial.State.DONE) {
      throw Refusal.conflict("Only a finished replay can be applied");
    }
    changes.update(
        site,
        current -> {
          if (!current.equals(models.inForce()) && !current.equals(models.tried())) {
            throw Refusal.conflict(
                "The site has changed since this replay; start again from its present settings");
          }
          return models.tried();
        },
        actor);
  }

  void begin(@Observes StartupEvent startup) {
    workers.add(Worker.start("Trial reports", REPORT_EVERY, this::report));
    workers.add(Worker.start("Old trials", TIDY_EVERY, saved::removeOld));
  }

  void stop(@Observes ShutdownEvent shutdown) {
    workers.forEach(Worker::close);
    synchronized (this) {
      unfinished.forEach(Trial::cancel);
    }
    runner.shutdown();
  }
}
