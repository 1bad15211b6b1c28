package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.OngoingIncidents;
import dev.forktrail.service.run.SiteUpdate;
import dev.forktrail.service.run.SiteUpdates;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Keeps each driver's news in memory, so that the answer to an upload needs no query. */
@Startup
@Singleton
public class Drivers {
  private record Key(String site, String forklift) {}

  private final Map<Key, DriverNews> news = new ConcurrentHashMap<>();

  Drivers(SiteUpdates updates) {
    updates.subscribeToAll(this::take);
  }

  public DriverNews newsFor(String site, String forklift) {
    return news.getOrDefault(new Key(site, forklift), DriverNews.NONE);
  }

  /** Shown only when complete, lest a standing warning blink between a position and its sequel. */
  private void take(SiteUpdate update) {
    Map<String, DriverNews> changed = new HashMap<>();
    for (Event event : update.events()) {
      if (event instanceof ForkliftPosition position) {
        change(update, changed, position.forklift(), old -> old.at(position));
      } else if (event instanceof OngoingIncidents ongoing) {
        change(update, changed, ongoing.forklift(), old -> old.stillIn(ongoing.incidents()));
      } else if (event instanceof Incident incident) {
        change(update, changed, incident.forklift(), old -> old.after(incident));
      } else if (event instanceof NearMiss miss) {
        change(update, changed, miss.forklift(), old -> old.after(miss));
        change(update, changed, miss.otherForklift(), old -> old.after(miss));
      }
    }
    changed.forEach((forklift, latest) -> news.put(new Key(update.site(), forklift), latest));
  }

  private void change(
      SiteUpdate update,
      Map<String, DriverNews> changed,
      String forklift,
      UnaryOperator<DriverNews> change) {
    changed.put(
        forklift, change.apply(changed.getOrDefault(forklift, newsFor(update.site(), forklift))));
  }
}
