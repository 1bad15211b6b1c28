package dev.forktrail.service.webhook;

import dev.forktrail.service.feed.Feed;
import dev.forktrail.service.feed.FeedEvent;
import dev.forktrail.service.feed.Signal;
import dev.forktrail.service.feed.TypeFilter;
import dev.forktrail.service.run.Subscription;
import dev.forktrail.service.work.Worker;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Delivers one webhook's events one at a time, on its own thread. Its state is all in its row. */
final class Courier implements AutoCloseable {
  /** What all couriers share. */
  record Stores(Feed feed, Webhooks webhooks, Attempts attempts, AllowLists allowLists) {}

  private static final Duration LOOK_EVERY = Duration.ofSeconds(5);
  private static final int GRACE_S = 2;

  final String id;
  private final String site;
  private final Mandate mandate;
  private final Stores stores;
  private final Sender sender;
  private final Signal news = new Signal();

  private final Subscription listening;
  private final Worker worker;
  private volatile CompletableFuture<Outcome> underWay = new CompletableFuture<>();
  private volatile boolean stopping;
  private long knownRevision;

  Courier(Stores stores, Sender sender, Webhook hook, Mandate mandate) {
    id = hook.id();
    site = hook.site();
    knownRevision = hook.revision();
    this.mandate = mandate;
    this.stores = stores;
    this.sender = sender;
    listening = stores.feed().whenGrown(site, news::raise);
    worker = Worker.start("Webhook " + id, Duration.ZERO, this::step);
  }

  void wake() {
    news.raise();
  }

  void wakeIfChanged(Webhook hook) {
    if (hook.revision() != knownRevision) {
      knownRevision = hook.revision();
      wake();
    }
  }

  boolean worksUnder(Map<String, UUID> claimsBySite) {
    return Objects.equals(mandate.claim(), claimsBySite.get(site));
  }

  private void step() throws InterruptedException {
    if (stopping) {
      news.await(Duration.ofMillis(10));
      return;
    }
    Webhook hook = stores.webhooks().toSend(id, mandate).orElse(null);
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
          stores.attempts().fail(hook, mandate, event, outcome);
        }
        return true;
      }
    }
    if (next.reachedId() != hook.position()) {
      stores.attempts().advance(hook, mandate, next.reachedId());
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
