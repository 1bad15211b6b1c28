package dev.forktrail.service.feed;

import dev.forktrail.service.account.Credentials;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.run.SiteUpdates;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The open streams of server-sent events, each on a thread of its own. */
@Singleton
class EventStreams {
  private static final int MAX_STREAMS = 200;
  private static final int MAX_STREAMS_PER_CALLER = 50;

  private final Feed feed;
  private final SiteUpdates updates;
  private final Credentials credentials;
  private final Sse sse;
  private final Map<EventStream, String> callers = new ConcurrentHashMap<>();

  EventStreams(Feed feed, SiteUpdates updates, Credentials credentials, Sse sse) {
    this.feed = feed;
    this.updates = updates;
    this.credentials = credentials;
    this.sse = sse;
    // Quarkus waits for open requests before it tells beans of a stop, and these never finish.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> callers.keySet().forEach(EventStream::end)));
  }

  Multi<OutboundSseEvent> open(EventStream.Wish wish) {
    String caller = credentials.id();
    if (Collections.frequency(callers.values(), caller) >= MAX_STREAMS_PER_CALLER) {
      throw Refusal.tooMany(
          "One user or token may have " + MAX_STREAMS_PER_CALLER + " open streams");
    }
    if (callers.size() >= MAX_STREAMS) {
      throw Refusal.unavailable("The server already has " + MAX_STREAMS + " open streams");
    }
    BooleanSupplier stillAllowed = credentials.watch();
    return Multi.createFrom()
        .emitter(
            client -> {
              var stream = new EventStream(feed, wish, stillAllowed, sse, client);
              callers.put(stream, caller);
              var thread = new Thread(() -> serve(stream, client), "Event stream");
              thread.setDaemon(true);
              thread.start();
            });
  }

  private void serve(EventStream stream, MultiEmitter<?> client) {
    try {
      stream.run(updates);

    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException failure) {
      Log.warnf("An event stream ended, and its client can resume: %s", failure.getMessage());
    } finally {
      callers.remove(stream);
      client.complete();
    }
  }
}
