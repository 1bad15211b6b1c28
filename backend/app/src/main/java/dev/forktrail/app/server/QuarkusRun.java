package dev.forktrail.app.server;

import dev.forktrail.app.failure.StartFailure;
import io.quarkus.runtime.Application;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs Quarkus, once in a process. Quarkus makes the instance, so the state is static. */
public final class QuarkusRun implements QuarkusApplication {
  private static volatile @Nullable Callable<AutoCloseable> whenReady;
  private static final AtomicReference<Throwable> FAILURE = new AtomicReference<>();

  /**
   * Does the third of Quarkus's start that needs no database on another core, while PostgreSQL is
   * unpacked and started. Settings other than the database's must be made before.
   */
  static void preload() {
    var thread =
        new Thread(
            () -> {
              try {
                Class.forName(
                    Application.APP_CLASS_NAME,
                    true,
                    Thread.currentThread().getContextClassLoader());
              } catch (ClassNotFoundException | LinkageError failure) {
                FAILURE.set(failure);
              }
            },
            "Preload");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns when Quarkus has stopped. */
  static void serve(Callable<AutoCloseable> ready) {
    whenReady = ready;
    Quarkus.run(
        QuarkusRun.class,
        (exitCode, thrown) -> {
          if (thrown != null) {
            FAILURE.compareAndSet(null, thrown);
          }
        });
    Throwable cause = FAILURE.get();
    if (cause == null) {
      return;
    }
    while (!(cause instanceof StartFailure) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    throw cause instanceof StartFailure worded
        ? worded
        : new StartFailure("the server cannot start", cause);
  }

  /** Stops the server in order, and makes {@link #serve} throw. */
  static void abort(StartFailure reason) {
    FAILURE.set(reason);
    Quarkus.asyncExit(1);
  }

  @Override
  public int run(String... args) throws Exception {
    try (AutoCloseable unused = Objects.requireNonNull(whenReady).call()) {
      Quarkus.waitForExit();
    }
    return 0;
  }
}
