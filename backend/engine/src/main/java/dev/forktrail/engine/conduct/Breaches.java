package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.OngoingIncidents;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.snapshot.Texts;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rules that one forklift is breaking. A breach starts when it has been sure for a while, and
 * ends when it has been ruled out for a while. In between, nothing changes.
 */
final class Breaches implements Snapshotted {
  /**
   * @param told false while the start is being confirmed
   * @param heldS the last time that the breach could not be ruled out
   */
  private record Breach(Incident incident, boolean told, double heldS) {}

  private static final String SPEEDING = Incident.Kind.SPEEDING.name();
  private static final double ENTERING_S = 0.4;
  private static final double SPEEDING_S = 1.5;
  private static final double ENDING_S = 2;
  private static final double LONGEST_GAP_S = 3;
  private static final double SEVERE_SPEED_FACTOR = 1.5;

  private final Map<String, Breach> open = new TreeMap<>();

  /** A lost track says nothing, so a forklift that is found where it was lost enters only once. */
  void see(
      ForkliftPosition at,
      List<RuleZones.Presence> zones,
      SafetySettings settings,
      List<Event> events) {
    if (at.state() == TrackState.LOST) {
      return;
    }
    Map<String, Incident> sure = new TreeMap<>();
    Set<String> possible = new HashSet<>();
    judgeAccess(at, zones, sure, possible);
    judgeSpeed(at, zones, settings, sure, possible);

    open.entrySet().removeIf(one -> isOver(one.getKey(), one.getValue(), at, sure, possible));
    sure.forEach((key, now) -> open.put(key, confirmed(open.get(key), now, events)));
    open.replaceAll(
        (key, one) ->
            possible.contains(key) ? new Breach(one.incident, one.told, at.timeS()) : one);
    List<Incident> ongoing =
        open.values().stream().filter(Breach::told).map(Breach::incident).toList();
    if (!ongoing.isEmpty()) {
      events.add(new OngoingIncidents(at.timeS(), at.forklift(), ongoing));
    }
  }

  private static boolean isOver(
      String key,
      Breach breach,
      ForkliftPosition at,
      Map<String, Incident> sure,
      Set<String> possible) {
    double sinceS = at.timeS() - breach.heldS;
    return breach.told
        ? !possible.contains(key) && sinceS >= ENDING_S
        : !sure.containsKey(key) || sinceS > LONGEST_GAP_S;
  }

  /** The incident has the first moment's time and place, and the worst moment's measures. */
  private static Breach confirmed(@Nullable Breach known, Incident now, List<Event> events) {
    if (known == null || known.told) {
      return known == null ? new Breach(now, false, now.timeS()) : known;
    }
    Incident first = known.incident;
    Incident worst = now.value() / now.limit() > first.value() / first.limit() ? now : first;
    var incident =
        new Incident(
            first.timeS(),
            first.forklift(),
            first.kind(),
            worst.severity(),
            first.x(),
            first.y(),
            first.accuracyM(),
            first.speedMps(),
            worst.zone(),
            worst.value(),
            worst.limit(),
            null);
    double neededS = now.kind() == Incident.Kind.SPEEDING ? SPEEDING_S : ENTERING_S;
    boolean told = now.timeS() - first.timeS() >= neededS;
    if (told) {
      events.add(incident);
    }
    return new Breach(incident, told, now.timeS());
  }

  private static void judgeAccess(
      ForkliftPosition at,
      List<RuleZones.Presence> zones,
      Map<String, Incident> sure,
      Set<String> possible) {
    for (RuleZones.Presence presence : zones) {
      Zone zone = presence.zone();
      if (zone.access() != null) {
        boolean forbidden = zone.access() == Zone.Access.FORBIDDEN;
        Incident.Kind kind =
            forbidden ? Incident.Kind.FORBIDDEN_ZONE : Incident.Kind.PEDESTRIAN_ZONE;
        String key = kind + " " + zone.id();
        possible.add(key);
        if (presence.surely()) {
          sure.put(key, incident(at, kind, forbidden, zone.id(), Double.NaN, Double.NaN));
        }
      }
    }
  }

  /** The lowest limit counts. Only a good track has a speed to accuse anyone by. */
  private static void judgeSpeed(
      ForkliftPosition at,
      List<RuleZones.Presence> zones,
      SafetySettings settings,
      Map<String, Incident> sure,
      Set<String> possible) {
    double limitMps = Objects.requireNonNullElse(settings.speedLimitMps(), Double.MAX_VALUE);
    double lowestMps = limitMps;
    String zone = null;
    for (RuleZones.Presence presence : zones) {
      double zoneMps =
          Objects.requireNonNullElse(presence.zone().speedLimitMps(), Double.MAX_VALUE);
      lowestMps = Math.min(lowestMps, zoneMps);
      if (presence.surely() && zoneMps < limitMps) {
        limitMps = zoneMps;
        zone = presence.zone().id();
      }
    }
    double speedMps = Math.abs(at.speedMps());
    if (speedMps > lowestMps) {
      possible.add(SPEEDING);
    }
    if (at.state() == TrackState.GOOD && speedMps - settings.toleratedMps() > limitMps) {
      boolean severe = speedMps - settings.toleratedMps() > SEVERE_SPEED_FACTOR * limitMps;
      sure.put(SPEEDING, incident(at, Incident.Kind.SPEEDING, severe, zone, speedMps, limitMps));
    }
  }

  private static Incident incident(
      ForkliftPosition at,
      Incident.Kind kind,
      boolean severe,
      @Nullable String zone,
      double value,
      double limit) {
    return Drafts.placed(
        Drafts.unplaced(at.timeS(), at.forklift(), kind, severe, zone, value, limit), at, value);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Texts.write(List.copyOf(open.keySet()), out);
    for (Breach breach : open.values()) {
      Drafts.write(breach.incident, out);
      out.writeBoolean(breach.told);
      out.writeDouble(breach.heldS);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (String key : Texts.read(in)) {
      open.put(key, new Breach(Drafts.read(in), in.readBoolean(), in.readDouble()));
    }
  }
}
