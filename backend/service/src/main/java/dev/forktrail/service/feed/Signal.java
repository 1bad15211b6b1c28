package dev.forktrail.service.feed;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Wakes one waiting thread. A signal that comes before the wait is kept, and many count as one. */
public final class Signal {
  private final BlockingQueue<Boolean> raised = new ArrayBlockingQueue<>(1);

  public void raise() {
    raised.offer(true);
  }

  public void await(Duration atMost) throws InterruptedException {
    raised.poll(atMost.toNanos(), TimeUnit.NANOSECONDS);
  }
}
