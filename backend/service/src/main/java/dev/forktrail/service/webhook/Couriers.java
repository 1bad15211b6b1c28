package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.run.Peers;
import dev.forktrail.service.run.Runners;
import dev.forktrail.service.work.Lifecycle;
import dev.forktrail.service.work.Worker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs one courier per webhook, so that a slow endpoint delays no other. In a cluster, a site's
 * couriers go with its engine.
 */
@Singleton
class Couriers {
  private static final Duration MATCH_EVERY = Duration.ofMillis(500);

  private final Courier.Stores stores;
  private final Vertx vertx;
  private final Runners runners;
  private final Peers peers;
  private final Map<String, Courier> running = new ConcurrentHashMap<>();
  private @Nullable Worker matching;

  Couriers(
      Feed feed,
      Webhooks webhooks,
      Attempts attempts,
      AllowLists allowLists,
      Vertx vertx,
      Runners runners,
      Peers peers) {
    stores = new Courier.Stores(feed, webhooks, attempts, allowLists);
    this.vertx = vertx;
    this.runners = runners;
    this.peers = peers;
  }

  /** Makes a new or changed webhook take effect at once; in a cluster, its sender soon finds it. */
  void wake(Webhook hook) {
    if (!peers.exist()) {
      courierOf(hook, Mandate.ALONE).wake();
    }
  }

  void dismiss(Webhook hook) {
    dismissAll(courier -> courier.id.equals(hook.id()));
  }

  private Courier courierOf(Webhook hook, Mandate mandate) {
    return running.computeIfAbsent(
        hook.id(), id -> new Courier(stores, new Sender(vertx), hook, mandate));
  }

  private void dismissAll(Predicate<Courier> unwanted) {
    List<Courier> leaving = running.values().stream().filter(unwanted).toList();
    leaving.forEach(Courier::beginStop);
    leaving.stream().filter(courier -> running.remove(courier.id, courier)).forEach(Courier::close);
  }

  private void match() {
    List<Webhook> hooks = stores.webhooks().of(runners.claims().keySet());
    Set<String> ids = hooks.stream().map(Webhook::id).collect(Collectors.toSet());
    synchronized (this) {
      Map<String, UUID> claims = runners.claims();
      dismissAll(courier -> !ids.contains(courier.id) || !courier.worksUnder(claims));
      for (Webhook hook : hooks) {
        UUID claim = claims.get(hook.site());
        if (claim != null) {
          courierOf(hook, new Mandate(claim)).wakeIfChanged(hook);
        }
      }
    }
  }

  /** The next owner waits for this, so that a delivery under way is not sent again. */
  private synchronized void handOver() {
    Map<String, UUID> claims = runners.claims();
    dismissAll(courier -> !courier.worksUnder(claims));
  }

  void start(@Observes @Priority(Lifecycle.START_SENDERS) StartupEvent startup) {
    if (peers.exist()) {
      runners.beforeHandover(this::handOver);
      matching = Worker.start("Webhook supervisor", MATCH_EVERY, this::match);
    } else {
      stores.webhooks().all().forEach(this::wake);
    }
  }

  void stop(@Observes @Priority(Lifecycle.STOP_SENDERS) ShutdownEvent shutdown) {
    if (matching != null) {
      matching.close();
    }
    dismissAll(courier -> true);
  }
}
