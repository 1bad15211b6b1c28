package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one forklift's driver is told, as of one moment.
 *
 * @param ongoing the incidents that still held at the position
 * @param recent its newest near misses and incidents
 */
public record DriverNews(
    @Nullable ForkliftPosition position, List<Incident> ongoing, List<Event> recent) {

  static final DriverNews NONE = new DriverNews(null, List.of(), List.of());

  /** A near miss may be decided 20 s after it happened, and an older one would only distract. */
  private static final double RECENT_S = 30;

  private static final double STANDING_FOR_S = 10;
  private static final int MOST_RECENT = 10;

  DriverNews at(ForkliftPosition latest) {
    return new DriverNews(latest, List.of(), recent);
  }

  DriverNews stillIn(List<Incident> incidents) {
    return new DriverNews(position, incidents, recent);
  }

  DriverNews after(Event happened) {
    return new DriverNews(
        position,
        ongoing,
        Stream.concat(recent.stream(), Stream.of(happened))
            .sorted(Comparator.comparingDouble(Event::timeS).reversed())
            .limit(MOST_RECENT)
            .toList());
  }

  /** Standing ones first, then the severe, then the newest. */
  public List<Warning> warnings(String forklift, SiteModel site, double nowS) {
    Map<String, Warning> byId = new LinkedHashMap<>();
    List<Warning> all = new ArrayList<>();
    if (position != null && nowS - position.timeS() <= STANDING_FOR_S) {
      ongoing.forEach(incident -> all.add(Warning.of(incident, true, site)));
    }
    for (Event event : recent) {
      if (nowS - event.timeS() > RECENT_S) {
        break;
      } else if (event instanceof NearMiss miss) {
        all.add(Warning.of(miss, forklift));
      } else if (event instanceof Incident incident) {
        all.add(Warning.of(incident, false, site));
      }
    }
    all.forEach(warning -> byId.putIfAbsent(warning.id(), warning));
    return byId.values().stream()
        .sorted(
            Comparator.comparing(Warning::standing)
                .thenComparing(Warning::severity)
                .thenComparing(Warning::time)
                .reversed())
        .toList();
  }
}
