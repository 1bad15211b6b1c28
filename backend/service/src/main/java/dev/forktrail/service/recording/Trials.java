package dev.forktrail.service.recording;

import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.journal.JournalHistory;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.site.SiteChanges;
import dev.forktrail.service.site.Sites;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** Runs trials one at a time, so that they never take more than one core from the live sites. */
@Singleton
public class Trials {
  public static final Duration LONGEST = Duration.ofHours(2);
  private static final Duration KEPT_FOR = Duration.ofHours(2);
  private static final int MOST_UNFINISHED = 4;
  private static final int MOST_KEPT = 10;

  private final JournalHistory journal;
  private final Recordings recordings;
  private final Privacy privacy;
  private final Sites sites;
  private final SiteChanges changes;
  private final List<Trial> trials = new ArrayList<>();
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
      SiteChanges changes) {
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
    if (trials.stream().filter(trial -> !trial.ended()).count() >= MOST_UNFINISHED) {
      throw Refusal.unavailable(MOST_UNFINISHED + " replays are waiting already; try again soon");
    }
    if (trials.size() >= MOST_KEPT) {
      trials.stream().filter(Trial::ended).findFirst().ifPresent(trials::remove);
    }
    Trial trial = new Trial(stretch, sites.require(stretch.site()), tried);
    trials.add(trial);
    runner.execute(() -> trial.run(journal));
    return trial;
  }

  synchronized Trial require(String site, String id) {
    Instant oldest = Instant.now().minus(KEPT_FOR);
    trials.removeIf(trial -> trial.ended() && trial.askedAt.isBefore(oldest));
    return trials.stream()
        .filter(trial -> trial.id.equals(id) && trial.stretch.site().equals(site))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("trial", id));
  }

  /** Stops a trial and forgets its results. */
  public synchronized void discard(Trial trial) {
    trial.cancel();
    trials.remove(trial);
  }

  /** Puts the tried model into force, unless that would undo what someone has saved since. */
  public void apply(Trial trial, String actor) {
    if (trial.status().state() != Trial.State.DONE) {
      throw Refusal.conflict("Only a finished replay can be applied");
    }
    changes.update(
        trial.stretch.site(),
        current -> {
          if (!current.equals(trial.inForce) && !current.equals(trial.tried)) {
            throw Refusal.conflict(
                "The site has changed since this replay; start again from its present settings");
          }
          return trial.tried;
        },
        actor);
  }

  synchronized void stop(@Observes ShutdownEvent shutdown) {
    trials.forEach(Trial::cancel);
    runner.shutdown();
  }
}
