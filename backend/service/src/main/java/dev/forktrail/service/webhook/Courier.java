package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.feed.FeedEvent;
import dev.forktrail.service.feed.Signal;
import dev.forktrail.service.feed.TypeFilter;
import dev.forktrail.service.run.Subscription;
import dev.forktrail.service.work.Worker;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Delivers one webhook's events one at a time, on its own thread. Its state is all in its row. */
final class Courier implements AutoCloseable {
  /** What all couriers share. */
  record Stores(Feed feed, Webhooks webhooks, Attempts attempts, AllowLists allowLists) {}

  private static final Duration LOOK_EVERY = Duration.ofSeconds(5);
  private static final int GRACE_S = 2;

  private final Stores stores;
  private final Sender sender;
  private final Signal news = new Signal();

  private final Subscription listening;
  private final Worker worker;
  private volatile CompletableFuture<Outcome> underWay = new CompletableFuture<>();
  private volatile boolean stopping;

  Courier(Stores stores, Sender sender, String site, String id) {
    this.stores = stores;
    this.sender = sender;
    listening = stores.feed().whenGrown(site, news::raise);
    worker = Worker.start("Webhook " + id, Duration.ZERO, () -> step(site, id));
  }

  void wake() {
    news.raise();
  }

  private void step(String site, String id) throws InterruptedException {
    if (stopping) {
      news.await(Duration.ofMillis(10));
      return;
    }
    Webhook hook = stores.webhooks().find(site, id).filter(Webhook::enabled).orElse(null);
    Instant now = Instant.now();
    if (hook != null && hook.nextAttempt() != null && hook.nextAttempt().isAfter(now)) {
      news.await(Duration.between(now, hook.nextAttempt()));
    } else if (hook == null || !attemptNext(hook)) {
      news.await(LOOK_EVERY);
    }
  }

  /** Returns whether an event was due. */
  private boolean attemptNext(Webhook hook) {
    Feed.Stretch next =
        stores.feed().read(hook.site(), TypeFilter.of(hook.types()), hook.position(), 1);
    for (FeedEvent event : next.events()) {
      Outcome outcome = deliver(hook, event);
      if (!outcome.succeeded()) {
        if (!stopping) {
          stores.attempts().fail(hook, event, outcome);
        }
        return true;
      }
    }
    if (next.reachedId() != hook.position()) {
      stores.attempts().advance(hook, next.reachedId());
    }
    return !next.events().isEmpty();
  }

  private Outcome deliver(Webhook hook, FeedEvent event) {
    try {
      underWay = sender.send(hook, stores.allowLists().check(hook.site(), hook.url()), event);
      return underWay.join();
    } catch (IllegalArgumentException refused) {
      return Outcome.unanswered(String.valueOf(refused.getMessage()));
    }
  }

  /** Gives a delivery under way a moment to finish, which spares the receiver a repeat. */
  void beginStop() {
    stopping = true;
    var unused =
        underWay.completeOnTimeout(Outcome.unanswered("Stopped"), GRACE_S, TimeUnit.SECONDS);
    news.raise();
  }

  @Override
  public void close() {
    beginStop();
    listening.close();
    worker.close();
    sender.close();
  }
}
