package dev.forktrail.service.feed;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.forklift.PositionView;
import dev.forktrail.service.run.SiteUpdate;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.run.Subscription;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/**
 * One client's stream. It reads the table at the client's pace, so a slow one costs one page of
 * events and one position per forklift, and loses no event.
 */
final class EventStream {
  record Wish(String site, TypeFilter filter, long afterId, boolean positions) {}

  record PositionData(String forklift, PositionView position) {}

  record PositionEvent(String type, Instant time, PositionData data) {}

  private static final String POSITION = "forklift.position";
  private static final int PAGE = 200;
  private static final Duration CHECK_EVERY = Duration.ofSeconds(1);
  private static final Duration HEARTBEAT_EVERY = Duration.ofSeconds(15);
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Feed feed;
  private final Wish wish;
  private final BooleanSupplier stillAllowed;
  private final Sse sse;
  private final MultiEmitter<? super OutboundSseEvent> client;
  private final Signal news = new Signal();
  private final Signal demand = new Signal();
  private final Map<String, ForkliftPosition> unsentPositions = new ConcurrentHashMap<>();
  private volatile boolean behind = true;
  private volatile boolean ended;
  private long reachedId;
  private long checkedNs = System.nanoTime();
  private long sentNs;

  EventStream(
      Feed feed,
      Wish wish,
      BooleanSupplier stillAllowed,
      Sse sse,
      MultiEmitter<? super OutboundSseEvent> client) {
    this.feed = feed;
    this.wish = wish;
    this.stillAllowed = stillAllowed;
    this.sse = sse;
    this.client = client;
    reachedId = wish.afterId();
  }

  void run(SiteUpdates updates) throws InterruptedException {
    client.onRequest(count -> demand.raise());
    try (Subscription listening = updates.subscribe(wish.site(), this::hear)) {
      sendHeartbeat();
      while (isOpen()) {
        if (behind) {
          sendPage();
        }
        sendPositions();
        if (hasPassed(HEARTBEAT_EVERY, sentNs)) {
          sendHeartbeat();
          // A commit whose confirmation was lost is announced to no listener.
          behind = true;
        }
        if (!behind) {
          news.await(CHECK_EVERY);
        }
      }
    }
  }

  void end() {
    ended = true;
    news.raise();
    demand.raise();
  }

  private void hear(SiteUpdate update) {
    if (update.reconfigured()) {
      behind = true;
      news.raise();
    }
    for (Event event : update.events()) {
      if (FeedBatch.belongsInFeed(event)) {
        behind = true;
        news.raise();
      } else if (wish.positions() && event instanceof ForkliftPosition position) {
        unsentPositions.put(position.forklift(), position);
        news.raise();
      }
    }
  }

  private void sendPage() throws InterruptedException {
    behind = false;
    Feed.Stretch stretch = feed.read(wish.site(), wish.filter(), reachedId, PAGE);
    // Checked after the read, so nothing that is saved after a revocation gets out.
    if (!stillAllowed.getAsBoolean()) {
      end();
    }
    for (FeedEvent event : stretch.events()) {
      send(sse.newEventBuilder().id(event.id()).name(event.type()).data(Json.write(event)));
    }
    reachedId = stretch.reachedId();
    if (stretch.events().size() == PAGE) {
      behind = true;
    }
  }

  private void sendPositions() throws InterruptedException {
    for (String forklift : List.copyOf(unsentPositions.keySet())) {
      PositionView view = PositionView.of(Objects.requireNonNull(unsentPositions.remove(forklift)));
      var event = new PositionEvent(POSITION, view.time(), new PositionData(forklift, view));
      send(sse.newEventBuilder().name(POSITION).data(Json.write(event)));
    }
  }

  /** Its id lets a client resume without a gap even if it has not had an event yet. */
  private void sendHeartbeat() throws InterruptedException {
    send(sse.newEventBuilder().id(Long.toString(reachedId)).comment("heartbeat"));
  }

  private void send(OutboundSseEvent.Builder event) throws InterruptedException {
    long sinceNs = System.nanoTime();
    while (isOpen()) {
      if (client.requested() > 0) {
        client.emit(event.build());
        sentNs = System.nanoTime();
        return;
      }
      if (hasPassed(PATIENCE, sinceNs)) {
        end();
      }
      demand.await(CHECK_EVERY);
    }
  }

  private boolean isOpen() {
    if (!ended && hasPassed(CHECK_EVERY, checkedNs)) {
      checkedNs = System.nanoTime();
      if (!stillAllowed.getAsBoolean()) {
        end();
      }
    }
    return !ended && !client.isCancelled();
  }

  private static boolean hasPassed(Duration time, long sinceNs) {
    return System.nanoTime() - sinceNs >= time.toNanos();
  }
}
