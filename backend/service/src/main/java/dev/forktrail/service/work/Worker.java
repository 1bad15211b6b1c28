package dev.forktrail.service.work;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A thread that repeats one step until closed. It outlasts failures, and logs each spell once. */
public final class Worker implements AutoCloseable {
  /** One round of work. It may wait, but not for long: closing lets it finish. */
  public interface Step {
    void run() throws InterruptedException;
  }

  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);
  private static final Duration LAST_STEP = Duration.ofSeconds(10);

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;

  private Worker(String name, Duration period, Step step) {
    thread = new Thread(() -> repeat(name, period, step), name);
    thread.setDaemon(true);
  }

  /** Starts the step at once, and then at most once per period. */
  public static Worker start(String name, Duration period, Step step) {
    var worker = new Worker(name, period, step);
    worker.thread.start();
    return worker;
  }

  private void repeat(String name, Duration period, Step step) {
    boolean failing = false;
    long nextNs = System.nanoTime();
    try {
      while (!closed.await(nextNs - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        nextNs = System.nanoTime() + period.toNanos();
        try {
          step.run();
          if (failing) {
            LOG.infof("%s works again", name);
          }
          failing = false;
        } catch (RuntimeException | OutOfMemoryError failure) {
          if (!failing) {
            LOG.errorf(failure, "%s failed and will keep trying", name);
          }
          failing = true;
          nextNs = System.nanoTime() + RETRY_PAUSE.toNanos();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Closes it, and tells whether its last step has ended. */
  public boolean finish() {
    closed.countDown();
    try {
      thread.join(LAST_STEP.toMillis());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }

  @Override
  public void close() {
    finish();
  }
}
