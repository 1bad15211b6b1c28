package dev.forktrail.ui.live;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.vaadin.flow.shared.Registration;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.run.Subscription;
import dev.forktrail.service.site.Sites;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Pushes the sites that someone watches. One thread owns all the state and does all the work. */
@Singleton
class LiveSites {
  private static final Logger LOG = Logger.getLogger(LiveSites.class);
  private static final long PERIOD_MS = 500;
  private static final int FEED_LENGTH = 50;

  private final Sites sites;
  private final Forklifts forklifts;
  private final Crossings crossings;
  private final SiteUpdates updates;
  private final Map<String, Watched> watched = new HashMap<>();

  /** Pages still close while the server stops, so late tasks are dropped instead of refused. */
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, task -> new Thread(task, "dashboard-push"), new ThreadPoolExecutor.DiscardPolicy());

  LiveSites(Sites sites, Forklifts forklifts, Crossings crossings, SiteUpdates updates) {
    this.sites = sites;
    this.forklifts = forklifts;
    this.crossings = crossings;
    this.updates = updates;
  }

  /** Gives the page a whole frame and then changes. The page must neither block nor throw. */
  Registration watch(String site, Consumer<Frame> page) {
    thread.execute(() -> watched.computeIfAbsent(site, Watched::new).join(page));
    return () -> thread.execute(() -> leave(site, page));
  }

  void stop(@Observes ShutdownEvent event) {
    thread.shutdown();
  }

  private void leave(String site, Consumer<Frame> page) {
    watched.computeIfPresent(site, (id, entry) -> entry.closesWithout(page) ? null : entry);
  }

  private final class Watched implements SiteBroadcast.Saved {
    private final String site;
    private final SiteBroadcast broadcast = new SiteBroadcast(this);
    private final Subscription subscription;
    private final Future<?> timer;
    private boolean failing;

    Watched(String site) {
      this.site = site;
      subscription =
          updates.subscribe(
              site, update -> broadcast.pending.add(update.events(), update.reconfigured()));
      timer = thread.scheduleWithFixedDelay(this::push, PERIOD_MS, PERIOD_MS, MILLISECONDS);
    }

    void join(Consumer<Frame> page) {
      broadcast.join(page);
      push();
    }

    boolean closesWithout(Consumer<Frame> page) {
      broadcast.leave(page);
      if (broadcast.isWatched()) {
        return false;
      }
      timer.cancel(false);
      subscription.close();
      return true;
    }

    private void push() {
      try {
        broadcast.push(System.currentTimeMillis() / 1000.0);
        failing = false;
      } catch (RuntimeException failure) {
        if (!failing) {
          LOG.warnf(failure, "The dashboards of site %s get no updates; retrying", site);
        }
        failing = true;
      }
    }

    @Override
    public SiteModel model() {
      return sites.model(site).orElse(SiteModel.EMPTY);
    }

    @Override
    public List<ForkliftPosition> positions() {
      return forklifts.latestPositions(site);
    }

    @Override
    public List<CrossingView> crossings() {
      return crossings.latest(site, FEED_LENGTH);
    }
  }
}
