package dev.forktrail.service.journal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What waits for the journal's writer, bounded in bytes. */
final class ParcelQueue {
  private final long mostBytes;
  private final Deque<Parcel> parcels = new ArrayDeque<>();
  private long bytes;
  private int entries;

  ParcelQueue(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** The last parcel may reach over the bound, so that a large import is never locked out. */
  synchronized boolean offer(Parcel parcel) {
    if (bytes >= mostBytes) {
      return false;
    }
    parcels.add(parcel);
    bytes += parcel.bytes();
    entries += parcel.items().size();
    notifyAll();
    return true;
  }

  /** May return early; the writer then comes round again. */
  @SuppressWarnings("WaitNotInLoop")
  synchronized void awaitAny(Duration wait) throws InterruptedException {
    if (parcels.isEmpty()) {
      wait(wait.toMillis());
    }
  }

  /** The oldest parcels, until they have about so many bytes. */
  synchronized List<Parcel> take(long aboutBytes) {
    List<Parcel> taken = new ArrayList<>();
    long before = bytes;
    while (!parcels.isEmpty() && before - bytes < aboutBytes) {
      Parcel parcel = parcels.remove();
      bytes -= parcel.bytes();
      entries -= parcel.items().size();
      taken.add(parcel);
    }
    return taken;
  }

  synchronized int entries() {
    return entries;
  }
}
