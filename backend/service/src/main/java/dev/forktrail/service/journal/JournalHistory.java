package dev.forktrail.service.journal;

import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Reads the journal by time. Clock ticks are its only index: devices' times can be late, and the
 * time of appending means nothing for a past that was loaded later.
 */
@Singleton
public class JournalHistory {
  private static final long FIRST_STRIDE = 4096;
  private static final double MOST_AHEAD_S = 5;

  private final Journal journal;

  public JournalHistory(Journal journal) {
    this.journal = journal;
  }

  /**
   * Streams the entries after the last tick up to {@code from}, until the first tick from {@code
   * to} on, or the journal's end. Observations among them can be older than the stretch.
   */
  public void read(String site, Instant from, Instant to, Consumer<JournalEntry> sink) {
    readAfter(site, positionAt(site, from), to, sink);
  }

  /** As {@link #read}, for a start that {@link #positionAt} has found. */
  public void readAfter(String site, long position, Instant to, Consumer<JournalEntry> sink) {
    // A busy site's journal grows while it is read, so its end may never come.
    double toS = Math.min(Times.seconds(to), Times.nowS() + MOST_AHEAD_S);
    firstAfter(
        site,
        position,
        entry -> {
          sink.accept(entry);
          return entry instanceof Tick tick && tick.timeS() >= toS;
        });
  }

  /** The position of the last tick up to a time; without one, that before the oldest entry. */
  public long positionAt(String site, Instant time) {
    double timeS = Times.seconds(time);
    List<Journal.Stored> oldest = page(site, 0);
    long early = oldest.isEmpty() ? 0 : oldest.get(0).position() - 1;
    if (!ticksAfter(site, early, timeS)) {
      return early;
    }
    long late = early + FIRST_STRIDE;
    for (long stride = FIRST_STRIDE; ticksAfter(site, late, timeS); stride *= 4) {
      early = late;
      late += stride;
    }
    while (late - early > 1) {
      long middle = (early + late) >>> 1;
      if (ticksAfter(site, middle, timeS)) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
  }

  /** The time of the oldest tick that retention has left. */
  public Optional<Instant> keptFrom(String site) {
    return nextTickS(site, 0).map(Times::instant);
  }

  private boolean ticksAfter(String site, long position, double byS) {
    return nextTickS(site, position).filter(tickS -> tickS <= byS).isPresent();
  }

  private Optional<Double> nextTickS(String site, long position) {
    return firstAfter(site, position, Tick.class::isInstance).map(tick -> ((Tick) tick).timeS());
  }

  private Optional<JournalEntry> firstAfter(
      String site, long position, Predicate<JournalEntry> wanted) {
    for (List<Journal.Stored> page = page(site, position);
        !page.isEmpty();
        page = page(site, page.get(page.size() - 1).position())) {
      for (Journal.Stored stored : page) {
        if (wanted.test(stored.entry())) {
          return Optional.of(stored.entry());
        }
      }
    }
    return Optional.empty();
  }

  private List<Journal.Stored> page(String site, long afterPosition) {
    try {
      return journal.read(site, afterPosition, Duration.ZERO);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw Refusal.unavailable("Reading the journal was stopped; try again");
    }
  }
}
