package dev.forktrail.app.database;

import dev.forktrail.app.failure.StartFailure;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Starts PostgreSQL again whenever it has died, and keeps trying while that fails. */
final class Reviver implements AutoCloseable {
  /** One try at a start. */
  interface Start {
    void run(boolean firstTry) throws IOException;
  }

  private static final long CHECK_MS = 250;
  private static final long LONGEST_PAUSE_MS = 4000;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;

  Reviver(BooleanSupplier isAlive, Start start) {
    thread = new Thread(() -> watch(isAlive, start), "PostgreSQL watch");
    thread.setDaemon(true);
  }

  void begin() {
    thread.start();
  }

  private void watch(BooleanSupplier isAlive, Start start) {
    long pauseMs = CHECK_MS;
    try {
      while (!closed.await(pauseMs, TimeUnit.MILLISECONDS)) {
        boolean runs = isAlive.getAsBoolean() || revive(start, pauseMs == CHECK_MS);
        pauseMs = runs ? CHECK_MS : Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean revive(Start start, boolean firstTry) {
    // Not a constant: logging must not start before Quarkus has set it up.
    System.Logger log = System.getLogger(Reviver.class.getName());
    try {
      start.run(firstTry);
      log.log(Level.WARNING, "PostgreSQL had stopped and was started again");
      return true;
    } catch (IOException | StartFailure failure) {
      if (firstTry) {
        log.log(Level.ERROR, () -> "PostgreSQL has stopped; trying on: " + failure.getMessage());
      }
      return false;
    }
  }

  /** Waits for a start under way, so that the caller can stop what it started. */
  @Override
  public void close() {
    closed.countDown();
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
