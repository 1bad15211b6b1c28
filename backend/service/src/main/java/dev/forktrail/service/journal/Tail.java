package dev.forktrail.service.journal;

import dev.forktrail.service.journal.Journal.Stored;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A site's freshly committed entries, which spare its engine selecting and decoding them. */
final class Tail {
  private static final long MOST_BYTES = 2 << 20;

  private record Kept(Stored stored, int bytes) {}

  private final Deque<Kept> kept = new ArrayDeque<>();
  private long bytes;

  /** Zero until this process has written to the site. */
  private long lastPosition;

  synchronized void add(long firstPosition, List<Encoded> items) {
    if (firstPosition != lastPosition + 1) {
      kept.clear();
      bytes = 0;
    }
    lastPosition = firstPosition - 1;
    for (Encoded item : items) {
      kept.add(new Kept(new Stored(++lastPosition, item.entry()), item.bytes()));
      bytes += item.bytes();
    }
    while (bytes > MOST_BYTES) {
      bytes -= kept.remove().bytes();
    }
    notifyAll();
  }

  /** Forgets all up to the position. Empty if only the table can say what follows it. */
  synchronized Optional<List<Stored>> after(long position, int most) {
    while (!kept.isEmpty() && kept.element().stored().position() <= position) {
      bytes -= kept.remove().bytes();
    }
    return lastPosition > 0 && lastPosition - kept.size() == position
        ? Optional.of(kept.stream().limit(most).map(Kept::stored).toList())
        : Optional.empty();
  }

  /** Tells whether something beyond the position was committed within the wait. */
  synchronized boolean awaitBeyond(long position, Duration wait) throws InterruptedException {
    long deadlineNs = System.nanoTime() + wait.toNanos();
    while (lastPosition <= position && deadlineNs - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadlineNs - System.nanoTime());
    }
    return lastPosition > position;
  }
}
