package dev.forktrail.service.recording;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.journal.JournalHistory;
import dev.forktrail.service.storage.Times;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One stretch through two fresh engines, of which one has the settings in force and one those on
 * trial. Both start alike, so whatever differs is due to the settings.
 */
public final class Trial {
  /** Lets tracks settle before the stretch, and passes and encounters end after it. */
  private static final Duration MARGIN = Duration.ofMinutes(1);

  public enum State {
    WAITING,
    RUNNING,
    DONE,
    FAILED
  }

  /**
   * How far a trial is.
   *
   * @param progress from 0 to 1
   * @param comparison once it is done
   */
  public record TrialStatus(
      String id, State state, double progress, @Nullable Comparison comparison) {}

  final String id = UUID.randomUUID().toString();

  final Stretch stretch;
  final SiteModel inForce;
  final SiteModel tried;
  private final Outcome ofInForce;
  private final Outcome ofTried;
  private volatile TrialStatus status = new TrialStatus(id, State.WAITING, 0, null);
  private volatile boolean cancelled;

  Trial(Stretch stretch, SiteModel inForce, SiteModel tried) {
    this.stretch = stretch;
    this.inForce = inForce;
    this.tried = tried;
    ofInForce = new Outcome(stretch);
    ofTried = new Outcome(stretch);
  }

  public TrialStatus status() {
    return status;
  }

  /** A forklift's way under either settings, once the trial is done. */
  public List<List<Point>> paths(String forklift, boolean onTrial) {
    return (onTrial ? ofTried : ofInForce).trackOf(forklift).paths();
  }

  boolean ended() {
    return status.state() == State.DONE || status.state() == State.FAILED;
  }

  void cancel() {
    cancelled = true;
  }

  void run(JournalHistory journal) {
    TrialStatus end = new TrialStatus(id, State.FAILED, 0, null);
    try {
      replay(journal);
      end = new TrialStatus(id, State.DONE, 1, Comparer.compare(ofInForce, ofTried));
    } catch (CancellationException unwanted) {
      Log.debugf("Trial %s was cancelled", id);
    } catch (RuntimeException failure) {
      Log.errorf(failure, "A replay of site %s failed", stretch.site());
    } finally {
      status = end;
    }
  }

  private void replay(JournalHistory journal) {
    Instant from = stretch.from().minus(MARGIN);
    Instant to = stretch.to().plus(MARGIN);
    double fromS =
        Times.seconds(journal.keptFrom(stretch.site()).filter(from::isBefore).orElse(from));
    double lengthS = Math.max(1, Times.seconds(stretch.to()) - fromS);
    Consumer<JournalEntry> engines = engine(inForce, ofInForce).andThen(engine(tried, ofTried));
    journal.read(
        stretch.site(),
        from,
        to,
        entry -> {
          if (cancelled) {
            throw new CancellationException();
          }
          // The journal's own configurations would undo the settings being compared.
          if (entry instanceof Tick || entry instanceof ObservationBatch) {
            engines.accept(entry);
          }
          if (entry instanceof Tick tick) {
            double share = Math.max(0, Math.min(0.99, (tick.timeS() - fromS) / lengthS));
            status = new TrialStatus(id, State.RUNNING, share, null);
          }
        });
  }

  private static Consumer<JournalEntry> engine(SiteModel model, Outcome outcome) {
    SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
    engine.configure(model);
    return entry -> engine.apply(entry).forEach(outcome::note);
  }
}
