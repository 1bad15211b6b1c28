package dev.forktrail.ui.live;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.communication.PushConnection;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** Changes on their way to one page, in order. A push costs more than its size, so they share. */
final class Outbox {
  /** A little longer than the wait for the next frame of a busy site. */
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(700, MILLISECONDS, Runnable::run);

  private static final int MOST_UNDELIVERED = 40;

  private final Queue<Runnable> changes = new ConcurrentLinkedQueue<>();
  private final Runnable push;
  private int undelivered;

  /** Vaadin keeps all that a vanished browser misses, so {@code giveUp} must stop the changes. */
  Outbox(UI ui, Runnable giveUp) {
    push = ui.accessLater(() -> apply(ui, giveUp), () -> {});
  }

  void sendNow(Runnable change) {
    changes.add(change);
    push.run();
  }

  void sendSoon(Runnable change) {
    changes.add(change);
    SOON.execute(
        () -> {
          if (changes.contains(change)) {
            push.run();
          }
        });
  }

  private void apply(UI ui, Runnable giveUp) {
    for (Runnable change = changes.poll(); change != null; change = changes.poll()) {
      change.run();
    }
    PushConnection connection = ui.getInternals().getPushConnection();
    undelivered = connection != null && connection.isConnected() ? 0 : undelivered + 1;
    if (undelivered > MOST_UNDELIVERED) {
      undelivered = 0;
      giveUp.run();
    }
  }
}
