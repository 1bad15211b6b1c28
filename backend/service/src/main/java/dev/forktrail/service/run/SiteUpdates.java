package dev.forktrail.service.run;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Tells listeners what was saved. They are called on the engine's thread, so they must not wait.
 */
@Singleton
public class SiteUpdates {
  private final List<Consumer<SiteUpdate>> listeners = new CopyOnWriteArrayList<>();

  public Subscription subscribe(String site, Consumer<SiteUpdate> listener) {
    return subscribeToAll(
        update -> {
          if (update.site().equals(site)) {
            listener.accept(update);
          }
        });
  }

  public Subscription subscribeToAll(Consumer<SiteUpdate> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  void publish(SiteUpdate update) {
    for (Consumer<SiteUpdate> listener : listeners) {
      try {
        listener.accept(update);
      } catch (RuntimeException failure) {
        Log.errorf(failure, "A listener to site %s failed", update.site());
      }
    }
  }
}
