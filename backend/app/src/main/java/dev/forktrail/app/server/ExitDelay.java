package dev.forktrail.app.server;

import java.util.concurrent.CompletableFuture;

/** Keeps the JVM alive after Ctrl-C or SIGTERM until it is closed, so the stop can be orderly. */
final class ExitDelay implements AutoCloseable {
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private volatile boolean requested;

  ExitDelay() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::holdExit, "exit-delay"));
  }

  boolean isRequested() {
    return requested;
  }

  private void holdExit() {
    requested = true;
    closed.join();
  }

  @Override
  public void close() {
    closed.complete(null);
  }
}
