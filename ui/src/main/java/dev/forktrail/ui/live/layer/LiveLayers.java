package dev.forktrail.ui.live.layer;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.vaadin.flow.shared.Registration;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.run.Subscription;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import org.jboss.logging.Logger;

/** Follows the layers that someone watches, on threads apart from the forklifts' frames. */
@Singleton
public class LiveLayers {
  /** A page that shows a layer. It must neither block nor throw. */
  public interface Watcher {
    void show(String json, boolean first);
  }

  private record Key(String site, Layer layer) {}

  private static final Logger LOG = Logger.getLogger(LiveLayers.class);
  private static final long PERIOD_MS = 1000;

  private final Sources sources;
  private final SiteUpdates updates;
  private final Map<Key, Feed> feeds = new HashMap<>();
  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(
          3, task -> new Thread(task, "dashboard-layers"), new ThreadPoolExecutor.DiscardPolicy());

  LiveLayers(Sources sources, SiteUpdates updates) {
    this.sources = sources;
    this.updates = updates;
  }

  /** Gives the page the whole layer, and then its changes. */
  public synchronized Registration watch(String site, Layer layer, Watcher page) {
    var key = new Key(site, layer);
    Feed feed = feeds.computeIfAbsent(key, Feed::new);
    feed.welcomed.put(page, false);
    threads.execute(feed::push);
    return Registration.once(() -> leave(feed, page));
  }

  void stop(@Observes ShutdownEvent event) {
    threads.shutdown();
  }

  private synchronized void leave(Feed feed, Watcher page) {
    feed.welcomed.remove(page);
    if (feed.welcomed.isEmpty()) {
      feed.timer.cancel(false);
      feed.subscription.close();
      feeds.remove(feed.key);
    }
  }

  private final class Feed {
    final Key key;
    final Map<Watcher, Boolean> welcomed = new ConcurrentHashMap<>();
    final Subscription subscription;
    final Future<?> timer;
    private final Source source;
    private boolean failing;

    Feed(Key key) {
      this.key = key;
      source = sources.of(key.site(), key.layer());
      subscription = updates.subscribe(key.site(), source::note);
      timer = threads.scheduleWithFixedDelay(this::push, PERIOD_MS, PERIOD_MS, MILLISECONDS);
    }

    synchronized void push() {
      if (welcomed.isEmpty()) {
        return;
      }
      try {
        String changes = source.advance(System.nanoTime() / 1e9);
        for (Watcher page : List.copyOf(welcomed.keySet())) {
          if (welcomed.replace(page, false, true)) {
            page.show(source.whole(), true);
          } else if (changes != null) {
            page.show(changes, false);
          }
        }
        failing = false;
      } catch (RuntimeException failure) {
        if (!failing) {
          LOG.warnf(
              failure, "Cannot read layer %s of site %s; retrying", key.layer().name(), key.site());
        }
        failing = true;
      }
    }
  }
}
