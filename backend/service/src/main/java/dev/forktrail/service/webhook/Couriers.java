package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.work.Lifecycle;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs one courier per webhook, so that a slow endpoint delays no other. */
@Singleton
class Couriers {
  private final Courier.Stores stores;
  private final Vertx vertx;
  private final Map<String, Courier> running = new ConcurrentHashMap<>();

  Couriers(Feed feed, Webhooks webhooks, Attempts attempts, AllowLists allowLists, Vertx vertx) {
    stores = new Courier.Stores(feed, webhooks, attempts, allowLists);
    this.vertx = vertx;
  }

  /** Makes a new or changed webhook take effect at once. */
  void wake(Webhook hook) {
    running
        .computeIfAbsent(hook.id(), id -> new Courier(stores, new Sender(vertx), hook.site(), id))
        .wake();
  }

  void dismiss(Webhook hook) {
    Courier courier = running.remove(hook.id());
    if (courier != null) {
      courier.close();
    }
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    stores.webhooks().all().forEach(this::wake);
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    running.values().forEach(Courier::beginStop);
    running.values().forEach(Courier::close);
  }
}
