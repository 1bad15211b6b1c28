package dev.forktrail.service.run;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.service.journal.Journal;
import dev.forktrail.service.journal.JournalStore;
import dev.forktrail.service.pallet.SavedPalletStore;
import dev.forktrail.service.work.Pace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one site's journal to its engine. After a start or any failure it goes back to the
 * snapshot, and saves nothing until it has passed the saved position. Entries that fail are halved
 * until one is left, on which a {@link Ruling} is made.
 */
final class SiteRunner {
  private static final Duration BUSY_SAVE_EVERY = Duration.ofMillis(50);
  private static final Duration WAIT_FOR_ENTRIES = Duration.ofMillis(250);

  /** What all runners share. */
  record Stores(
      JournalStore journal,
      Fence fence,
      Checkpoints checkpoints,
      Results results,
      SetAside setAside) {}

  private final Claim claim;
  private final String site;
  private final Journal journal;
  private final Fence fence;
  private final Checkpoints checkpoints;
  private final Results results;
  private final SetAside setAside;
  private final SavedPalletStore pallets;
  private final BiConsumer<Commit, SiteEngine> afterCommit;
  private final Snapshots snapshots;
  private final Pace pace = new Pace(BUSY_SAVE_EVERY);
  private final Rulings rulings = new Rulings();

  /** Null while it may be half changed, or ahead of what is saved. */
  private @Nullable SiteEngine engine;

  private long enginePosition;
  private long savedPosition;
  private volatile boolean claimed;
  private volatile @Nullable Long fencedOutNs;

  SiteRunner(Claim claim, Stores stores, BiConsumer<Commit, SiteEngine> afterCommit) {
    this.claim = claim;
    this.afterCommit = afterCommit;
    site = claim.site();
    journal = stores.journal;
    fence = stores.fence;
    checkpoints = stores.checkpoints;
    results = stores.results;
    setAside = stores.setAside;
    pallets = results.newPalletStore(site);
    snapshots = new Snapshots(claim, checkpoints);
  }

  UUID claimId() {
    return claim.id();
  }

  boolean holdsSite() {
    return claimed && fencedOutNs == null;
  }

  boolean isFencedOutFor(Duration time) {
    Long sinceNs = fencedOutNs;
    return sinceNs != null && System.nanoTime() - sinceNs > time.toNanos();
  }

  synchronized void step() throws InterruptedException {
    SiteEngine running = engine == null && fencedOutNs == null ? restore() : engine;
    engine = running;
    if (running == null) {
      return;
    }
    pace.await();
    List<Journal.Stored> entries = journal.read(site, enginePosition, WAIT_FOR_ENTRIES);
    pace.took(entries.size());
    int old = (int) entries.stream().filter(this::isSaved).count();
    engine = null;
    running = take(running, entries.subList(0, old));
    running = take(running, entries.subList(old, entries.size()));
    engine = running;
    if (enginePosition >= savedPosition) {
      snapshots.takeIfDue(running, enginePosition);
    }
  }

  synchronized void snapshot() {
    if (engine != null) {
      snapshots.takeNow(engine, enginePosition);
    }
  }

  /**
   * Null if another runner has the site. The next snapshot is due once it has caught up, so crash
   * upon crash lengthens no replay.
   */
  private @Nullable SiteEngine restore() {
    snapshots.finishAndMakeDue();
    if (!claimed) {
      fence.take(claim);
      claimed = true;
    }
    Optional<Long> saved = fence.savedPosition(claim);
    if (saved.isEmpty()) {
      fencedOutNs = System.nanoTime();
      return null;
    }
    savedPosition = saved.get();
    Checkpoints.Restored restored = checkpoints.restore(site, pallets, savedPosition);
    enginePosition = restored.position();
    rulings.replaceAll(setAside.rulingsAfter(site, enginePosition));

    return restored.engine();
  }

  /** Takes entries that are all saved or all new, and returns the engine that stands after them. */
  private SiteEngine take(SiteEngine running, List<Journal.Stored> entries) {
    if (entries.isEmpty()) {
      return running;
    }
    Optional<Throwable> failure = feed(running, entries);
    if (failure.isEmpty()) {
      return running;
    }
    SiteEngine before = rewound();
    // From here on, going back replays nothing.
    snapshots.takeNow(before, enginePosition);
    if (entries.size() > 1) {
      int half = entries.size() / 2;
      return take(take(before, entries.subList(0, half)), entries.subList(half, entries.size()));
    }
    rule(entries.get(0), before, failure.get());
    Optional<Throwable> again = feed(before, entries);
    if (again.isPresent()) {
      throw new IllegalStateException("An entry failed though its trial passed", again.get());
    }
    return before;
  }

  private Optional<Throwable> feed(SiteEngine running, List<Journal.Stored> entries) {
    Journal.Stored last = entries.get(entries.size() - 1);
    List<SiteUpdate> updates = new ArrayList<>();
    if (!isSaved(last)) {
      rulings
          .endIn(entries)
          .forEach(ruling -> fence.asOwner(claim, savedPosition, () -> setAside.end(site, ruling)));
    }
    var guarded = new GuardedEngine(running, rulings.all());
    Runnable save =
        () ->
            updates.add(
                results.apply(claim, guarded, pallets, savedPosition, last.position(), entries));
    Optional<Throwable> failure =
        EntryFailure.of(
            isSaved(last)
                ? () -> entries.forEach(guarded::replay)
                : () -> checkpoints.commit(save));
    if (failure.isEmpty()) {
      enginePosition = last.position();
      rulings.passed(entries);
      updates.forEach(update -> announce(update, running));
    }
    return failure;
  }

  private void announce(SiteUpdate update, SiteEngine running) {
    var commit = new Commit(savedPosition, enginePosition, update);
    savedPosition = enginePosition;
    afterCommit.accept(commit, running);
  }

  private void rule(Journal.Stored stored, SiteEngine before, Throwable failure) {
    Predicate<Omission> passes = omission -> passes(stored, omission);
    if (passes.test(Omission.NOTHING)) {
      return;
    }
    if (!passes.test(Omission.ENTRY)) {
      throw new IllegalStateException("Saving fails even without the entry", failure);
    }
    Omission omission = Inquest.leastOmission(stored.entry(), before.site(), passes);
    if (rulings.isLastChance(stored) && stored.entry() instanceof ObservationBatch batch) {
      // Failure upon failure may come from the device's state, and not from what it sends now.
      var thorough = new Omission(true, List.of(), List.of(GuardedEngine.deviceOf(batch.source())));
      omission = passes.test(thorough) ? thorough : omission;
    }
    Ruling ruling = rulings.draft(stored, omission, savedPosition);
    fence.asOwner(claim, savedPosition, () -> setAside.add(site, stored, ruling, failure));
    rulings.replaceAll(rulings.with(ruling));
  }

  private boolean passes(Journal.Stored stored, Omission omission) {
    var guarded =
        new GuardedEngine(rewound(), rulings.with(rulings.draft(stored, omission, savedPosition)));
    return EntryFailure.of(
            isSaved(stored)
                ? () -> guarded.replay(stored)
                : () ->
                    checkpoints.rehearse(
                        () ->
                            results.apply(
                                claim,
                                guarded,
                                pallets,
                                savedPosition,
                                stored.position(),
                                List.of(stored))))
        .isEmpty();
  }

  /** A new engine that stands where the running one stood after the last entries that passed. */
  private SiteEngine rewound() {
    Checkpoints.Restored restored = checkpoints.restore(site, pallets, savedPosition);
    long position = restored.position();
    if (position < enginePosition) {
      var guarded = new GuardedEngine(restored.engine(), setAside.rulingsAfter(site, position));
      while (position < enginePosition) {
        List<Journal.Stored> page = pageAfter(position);
        page.stream()
            .filter(stored -> stored.position() <= enginePosition)
            .forEach(guarded::replay);
        position = page.get(page.size() - 1).position();
      }
    }
    return restored.engine();
  }

  private List<Journal.Stored> pageAfter(long position) {
    try {
      return journal.read(site, position, Duration.ZERO);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Reading the journal was stopped", stopped);
    }
  }

  private boolean isSaved(Journal.Stored stored) {
    return stored.position() <= savedPosition;
  }
}
