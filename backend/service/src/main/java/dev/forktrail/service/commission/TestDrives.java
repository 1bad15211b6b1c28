package dev.forktrail.service.commission;

import dev.forktrail.engine.acceptance.Drive;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The drives of one session, with the one that is being recorded. */
public final class TestDrives {
  private static final int MOST_DRIVES = 12;

  private final ReadMonitor monitor;
  private final List<Drive> kept = new ArrayList<>();
  private @Nullable Consumer<List<TagRead>> receiver;
  private boolean finishing;
  private int discarded;

  TestDrives(ReadMonitor monitor) {
    this.monitor = monitor;
  }

  public List<Drive> kept() {
    return List.copyOf(kept);
  }

  public int discarded() {
    return discarded;
  }

  public boolean recording() {
    return receiver != null;
  }

  /** The drive is over, and its last reads are awaited. */
  public boolean finishing() {
    return finishing;
  }

  /** Records a drive that counts toward the acceptance. */
  public void start(Action declared) {
    if (kept.size() >= MOST_DRIVES) {
      throw Refusal.conflict("A test holds at most " + MOST_DRIVES + " drives");
    }
    listen(reads -> kept.add(new Drive(declared, reads)));
  }

  /** Records a drive for another purpose. */
  public void listen(Consumer<List<TagRead>> whenOver) {
    receiver = whenOver;
    finishing = false;
    monitor.start(Times.nowS());
  }

  public void finish() {
    finishing = recording();
    monitor.stop(Times.nowS());
  }

  public void cancel() {
    receiver = null;
    finishing = false;
    monitor.cancel();
  }

  public void discard(int index) {
    kept.remove(index);
    discarded++;
  }

  /** Drives prove only the settings that they were made with. */
  void clear() {
    cancel();
    kept.clear();
    discarded = 0;
  }

  /** Hands a finished recording over, or drops one that cannot be whole and says why. */
  void advance(boolean connected) {
    Consumer<List<TagRead>> waiting = receiver;
    if (waiting == null) {
      return;
    }
    if (!connected || monitor.overran()) {
      cancel();
      throw Refusal.conflict(
          connected
              ? "The drive was dropped: it took over 3 minutes or 50,000 reads"
              : "The drive was dropped: the connection to the reader broke");
    }
    monitor
        .take()
        .ifPresent(
            reads -> {
              cancel();
              waiting.accept(reads);
            });
  }
}
