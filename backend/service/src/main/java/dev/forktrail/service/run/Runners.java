package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.site.SiteSummary;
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
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the engines of the sites that are this server's: all of them, unless it has peers. */
@Singleton
public class Runners {
  private static final Duration SAVE_AT_MOST_EVERY = Duration.ofMillis(20);
  private static final Duration LOOK_FOR_SITES_EVERY = Duration.ofMillis(300);

  /** By then a thawed server has heard from Kafka that the site is no longer its own. */
  private static final Duration CLAIM_AGAIN_AFTER = Duration.ofSeconds(3);

  private record Running(SiteRunner runner, Worker worker) {}

  private final SiteRunner.Stores stores;
  private final Sites sites;
  private final Progress progress;
  private final Peers peers;
  private final Map<String, Running> running = new ConcurrentHashMap<>();
  private final List<Runnable> beforeHandover = new CopyOnWriteArrayList<>();
  private @Nullable Worker looking;
  private boolean stopping;

  Runners(
      JournalStore journal,
      Fence fence,
      Checkpoints checkpoints,
      Results results,
      SetAside setAside,
      Sites sites,
      Progress progress,
      Peers peers) {
    stores = new SiteRunner.Stores(journal, fence, checkpoints, results, setAside);
    this.sites = sites;
    this.progress = progress;
    this.peers = peers;
  }

  /** Work that one server must do for a site, such as sending its webhooks, goes by this. */
  public boolean runsHere(String site) {
    Running here = running.get(site);
    return !peers.exist() || (peers.leaveToUs(site) && here != null && here.runner.holdsSite());
  }

  /** The sites that run here, each with what {@code engine_progress.claim} holds while it does. */
  public Map<String, UUID> claims() {
    return running.entrySet().stream()
        .filter(each -> runsHere(each.getKey()))
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().runner.claimId()));
  }

  /** The known sites that do not run here; none on one machine. */
  public List<String> elsewhere() {
    return sites.list().stream().map(SiteSummary::id).filter(site -> !runsHere(site)).toList();
  }

  /** In an orderly handover, the next owner starts only when the listener has returned. */
  public void beforeHandover(Runnable listener) {
    beforeHandover.add(listener);
  }

  private void handOver() {
    beforeHandover.forEach(Runnable::run);
    dropLost();
  }

  List<String> sites() {
    return running.keySet().stream().filter(this::runsHere).toList();
  }

  /** Starts the site's engine, if it is ours and does not run yet. */
  void offer(String site) {
    if (!running.containsKey(site) && peers.leaveToUs(site)) {
      start(site);
    }
  }

  private synchronized void start(String site) {
    if (!stopping && !running.containsKey(site)) {
      var runner = new SiteRunner(Claim.on(site), stores, this::afterCommit);
      running.put(
          site,
          new Running(
              runner, Worker.start("Engine of site " + site, SAVE_AT_MOST_EVERY, runner::step)));
      if (peers.exist()) {
        Log.infof("This server takes site %s", site);
      }
    }
  }

  private void afterCommit(Commit commit, SiteEngine engine) {
    peers.announce(commit);
    progress.takeOwn(commit, engine.site());
  }

  private void lookForSites() {
    dropLost();
    sites.ids().forEach(this::offer);
  }

  private synchronized void dropLost() {
    running.forEach(
        (site, each) -> {
          if (!peers.leaveToUs(site) || each.runner.isFencedOutFor(CLAIM_AGAIN_AFTER)) {
            drop(site, each);
            Log.infof("This server gives up site %s", site);
          }
        });
  }

  private void drop(String site, Running each) {
    // A runner that does not come to rest keeps its lock, and the next claim fences it out.
    if (each.worker.finish()) {
      try {
        each.runner.snapshot();
      } catch (RuntimeException failure) {
        Log.warnf("Site %s will start from an earlier snapshot: %s", site, failure.getMessage());
      }
      stores.journal().release(site);
    }
    running.remove(site);
  }

  void start(@Observes @Priority(Lifecycle.START_SITES) StartupEvent startup) {
    peers.join(this::handOver, progress::takeOfPeer);
    sites.load().forEach(this::offer);
    if (peers.exist()) {
      looking = Worker.start("Site supervisor", LOOK_FOR_SITES_EVERY, this::lookForSites);
    }
  }

  void stop(@Observes @Priority(Lifecycle.STOP_ENGINES) ShutdownEvent shutdown) {
    if (looking != null) {
      looking.close();
    }
    synchronized (this) {
      stopping = true;
      running.forEach(this::drop);
    }
    progress.stop();
    peers.leave();
  }
}
