package dev.forktrail.service.limit;

import java.util.ArrayDeque;
import java.util.Deque;

/** Shares a budget of bytes among bodies, in order of arrival. One alone always fits. */
final class Room {
  /** One body's claim. */
  static final class Ticket {
    private final long bytes;

    Ticket(long bytes) {
      this.bytes = bytes;
    }
  }

  private final long budgetBytes;
  private final int mostWaiting;
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private long usedBytes;

  Room(long budgetBytes, int mostWaiting) {
    this.budgetBytes = budgetBytes;
    this.mostWaiting = mostWaiting;
  }

  /** False when the queue is full. A ticket that has joined must leave. */
  synchronized boolean join(Ticket ticket) {
    return waiting.size() < mostWaiting && waiting.add(ticket);
  }

  synchronized boolean tryEnter(Ticket ticket) {
    long bytes = usedBytes;
    for (Ticket next : waiting) {
      if (bytes > 0 && bytes + next.bytes > budgetBytes) {
        return false;
      }
      if (next == ticket) {
        break;
      }
      bytes += next.bytes;
    }
    waiting.remove(ticket);
    usedBytes += ticket.bytes;
    return true;
  }

  synchronized void leave(Ticket ticket) {
    if (!waiting.remove(ticket)) {
      usedBytes -= ticket.bytes;
    }
  }
}
