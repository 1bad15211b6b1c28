package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.snapshot.Texts;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Finds a site's incidents; docs/incidents.md explains the method. */
public final class ConductWatch implements Snapshotted {
  private final Map<String, Forklift> forklifts = new HashMap<>();
  private final Map<String, Conduct> conducts = new TreeMap<>();
  private SafetySettings settings = SafetySettings.USUAL;
  private RuleZones zones = new RuleZones(SiteModel.EMPTY);

  public void configure(SiteModel site) {
    settings = Objects.requireNonNullElse(site.safety(), SafetySettings.USUAL);
    zones = new RuleZones(site);
    forklifts.clear();
    site.forklifts().forEach(forklift -> forklifts.put(forklift.id(), forklift));
    conducts.keySet().retainAll(forklifts.keySet());
  }

  /** Takes a batch's motion and alarms, and returns the incidents that can be placed already. */
  public List<Event> accept(String forklift, List<Observation> observations) {
    List<Event> events = new ArrayList<>();
    if (forklifts.containsKey(forklift)) {
      conductOf(forklift).accept(observations, settings, events);
    }
    return events;
  }

  /** Takes any event, and returns what follows from a live or late position. */
  public List<Event> see(Event event) {
    List<Event> events = new ArrayList<>();
    if (event instanceof ForkliftPosition position) {
      Forklift forklift = forklifts.get(position.forklift());
      if (forklift != null) {
        Conduct conduct = conductOf(forklift.id());
        conduct.follow(List.of(position), settings, events);
        conduct.breaches.see(position, zones.around(position, forklift), settings, events);
      }
    } else if (event instanceof TrackHistory history && forklifts.containsKey(history.forklift())) {
      conductOf(history.forklift()).follow(history.positions(), settings, events);
    }
    return events;
  }

  /** Returns the incidents that have waited long enough for a track. */
  public List<Event> tick(double nowS) {
    List<Event> events = new ArrayList<>();
    conducts.values().forEach(conduct -> conduct.tick(nowS, settings, events));
    return events;
  }

  private Conduct conductOf(String forklift) {
    return conducts.computeIfAbsent(forklift, Conduct::new);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Texts.write(List.copyOf(conducts.keySet()), out);
    for (Conduct conduct : conducts.values()) {
      conduct.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    conducts.clear();
    for (String forklift : Texts.read(in)) {
      conductOf(forklift).readFrom(in);
    }
  }
}
