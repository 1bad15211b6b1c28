package dev.forktrail.ui.stock;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.vaadin.flow.component.Component;
import dev.forktrail.engine.event.Event;
import dev.forktrail.service.run.SiteUpdates;
import dev.forktrail.service.run.Subscription;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Refreshes open pages when their site changes, at most twice a second. */
@Singleton
public class StockUpdates {
  private static final long DELAY_MS = 500;

  private final SiteUpdates updates;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, task -> new Thread(task, "stock-push"), new ThreadPoolExecutor.DiscardPolicy());

  StockUpdates(SiteUpdates updates) {
    this.updates = updates;
  }

  /**
   * Refreshes the page as it opens, and after events that matter, judged on the engine's thread.
   */
  public void follow(Component page, String site, Predicate<Event> matters, Runnable refresh) {
    page.addAttachListener(
        attach -> {
          var due = new AtomicBoolean();
          Runnable push =
              attach
                  .getUI()
                  .accessLater(
                      () -> {
                        due.set(false);
                        refresh.run();
                      },
                      () -> {});
          Subscription subscription =
              updates.subscribe(
                  site,
                  update -> {
                    boolean changed =
                        update.reconfigured() || update.events().stream().anyMatch(matters);
                    if (changed && !due.getAndSet(true)) {
                      var unused = thread.schedule(push, DELAY_MS, MILLISECONDS);
                    }
                  });
          page.addDetachListener(
              detach -> {
                subscription.close();
                detach.unregisterListener();
              });
          refresh.run();
        });
  }

  void stop(@Observes ShutdownEvent event) {
    thread.shutdown();
  }
}
