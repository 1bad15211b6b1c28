package dev.forktrail.service.work;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Spaces the rounds of a busy worker, so that more entries share each commit. A worker with little
 * to do, or with a backlog, does not wait.
 */
public final class Pace {
  private static final int BUSY_FROM = 4;
  private static final int BEHIND_FROM = 250;

  private final long periodNs;
  private long nextNs = System.nanoTime();

  public Pace(Duration period) {
    periodNs = period.toNanos();
  }

  /** Notes that a round starts now with so many entries. */
  public void took(int entries) {
    boolean busy = entries >= BUSY_FROM && entries < BEHIND_FROM;
    nextNs = System.nanoTime() + (busy ? periodNs : 0);
  }

  public void await() throws InterruptedException {
    TimeUnit.NANOSECONDS.sleep(nextNs - System.nanoTime());
  }
}
