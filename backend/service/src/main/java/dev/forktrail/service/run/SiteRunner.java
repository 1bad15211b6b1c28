package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.service.journal.Journal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one site's journal to its engine. After a start or any failure it goes back to the
 * snapshot, and saves nothing until it has passed the saved position.
 */
final class SiteRunner {
  private static final Duration SNAPSHOT_EVERY = Duration.ofSeconds(30);
  private static final Duration WAIT_FOR_ENTRIES = Duration.ofMillis(250);

  private final String site;
  private final Journal journal;
  private final Checkpoints checkpoints;
  private final Results results;
  private final SetAside setAside;
  private final BiConsumer<SiteUpdate, SiteEngine> afterCommit;
  private final AppliedPosition applied = new AppliedPosition();

  private @Nullable SiteEngine engine;
  private Set<Long> passedOver = Set.of();
  private long enginePosition;
  private long savedPosition;
  private long lastSnapshotNs = System.nanoTime();

  SiteRunner(
      String site,
      Journal journal,
      Checkpoints checkpoints,
      Results results,
      SetAside setAside,
      BiConsumer<SiteUpdate, SiteEngine> afterCommit) {
    this.site = site;
    this.journal = journal;
    this.checkpoints = checkpoints;
    this.results = results;
    this.setAside = setAside;
    this.afterCommit = afterCommit;
  }

  AppliedPosition applied() {
    return applied;
  }

  synchronized void step() throws InterruptedException {
    try {
      advance();
    } catch (EntryFailure failure) {
      // The engine may be half changed, so the next step starts from the snapshot.
      setAside.add(site, failure);
      applied.refuse(failure.stored.position());
    }
  }

  private void advance() throws InterruptedException {
    SiteEngine running = engine == null ? restore() : engine;
    // Until this step has succeeded, the engine may be ahead of what is saved.
    engine = null;
    List<Journal.Stored> entries = journal.read(site, enginePosition, WAIT_FOR_ENTRIES);
    List<Journal.Stored> fresh = new ArrayList<>();
    for (Journal.Stored stored : entries) {
      enginePosition = stored.position();
      if (passedOver.contains(stored.position())) {
        continue;
      }
      if (stored.position() <= savedPosition) {
        running.replay(stored.entry());
      } else {
        fresh.add(stored);
      }
    }
    if (enginePosition > savedPosition) {
      SiteUpdate update = results.apply(site, running, savedPosition, enginePosition, fresh);
      savedPosition = enginePosition;
      afterCommit.accept(update, running);
      applied.reach(savedPosition);
    }
    engine = running;
    if (System.nanoTime() - lastSnapshotNs >= SNAPSHOT_EVERY.toNanos()) {
      snapshot();
    }
  }

  synchronized void snapshot() {
    if (engine != null) {
      checkpoints.saveSnapshot(site, enginePosition, engine);
      lastSnapshotNs = System.nanoTime();
    }
  }

  private SiteEngine restore() {
    SiteEngine restored = SiteEngine.standard(results.palletsOf(site));
    savedPosition = checkpoints.savedPosition(site);
    enginePosition = checkpoints.restore(site, restored, savedPosition);
    passedOver = setAside.positionsAfter(site, enginePosition);
    return restored;
  }
}
