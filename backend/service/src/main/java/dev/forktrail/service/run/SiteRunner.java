package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.service.journal.Journal;
import java.time.Duration;
import java.util.List;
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
  private final BiConsumer<SiteUpdate, SiteEngine> afterCommit;
  private final AppliedPosition applied = new AppliedPosition();

  private @Nullable SiteEngine engine;
  private long enginePosition;
  private long savedPosition;
  private long lastSnapshotNs = System.nanoTime();

  SiteRunner(
      String site,
      Journal journal,
      Checkpoints checkpoints,
      Results results,
      BiConsumer<SiteUpdate, SiteEngine> afterCommit) {
    this.site = site;
    this.journal = journal;
    this.checkpoints = checkpoints;
    this.results = results;
    this.afterCommit = afterCommit;
  }

  AppliedPosition applied() {
    return applied;
  }

  synchronized void step() throws InterruptedException {
    SiteEngine running = engine == null ? restore() : engine;
    // Until this step has succeeded, the engine may be ahead of what is saved.
    engine = null;
    List<Journal.Stored> entries = journal.read(site, enginePosition, WAIT_FOR_ENTRIES);
    entries.stream()
        .filter(stored -> stored.position() <= savedPosition)
        .forEach(stored -> running.replay(stored.entry()));
    List<Journal.Stored> fresh =
        entries.stream().filter(stored -> stored.position() > savedPosition).toList();
    if (!entries.isEmpty()) {
      enginePosition = entries.get(entries.size() - 1).position();
    }
    if (!fresh.isEmpty()) {
      SiteUpdate update = results.apply(site, running, savedPosition, fresh);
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
    return restored;
  }
}
