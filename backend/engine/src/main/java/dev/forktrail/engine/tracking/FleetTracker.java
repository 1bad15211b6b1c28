package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.signal.SignalLocator;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One track per forklift, which share the map and the access points' calibration. docs/tracking.md
 * explains the method.
 */
public final class FleetTracker implements Tracker {
  private static final int LEARNED_FORMAT = 1;

  private final long seed;
  private final Surroundings surroundings = new Surroundings();
  private final SignalLocator signals = new SignalLocator();
  private final Map<String, Forklift> forklifts = new HashMap<>();
  private final Map<String, ForkliftTrack> tracks = new TreeMap<>();

  public FleetTracker(long seed) {
    this.seed = seed;
  }

  /** Keeps the tracks of forklifts that stay, and the calibration of unmoved access points. */
  @Override
  public void configure(SiteModel site) {
    surroundings.configure(site);
    signals.configure(site);
    forklifts.clear();
    site.forklifts().forEach(forklift -> forklifts.put(forklift.id(), forklift));
    tracks.keySet().retainAll(forklifts.keySet());
  }

  /**
   * Returns any history that has fallen due, then the position at the batch's last measurement
   * time. There is none before a forklift's first usable measurement, nor for a late batch.
   */
  @Override
  public List<Event> accept(String forkliftId, List<Observation> observations) {
    Forklift forklift = forklifts.get(forkliftId);
    if (forklift == null) {
      return List.of();
    }
    List<Observation> inOrder = new ArrayList<>(observations);
    inOrder.removeIf(observation -> !TrackClock.isTime(observation.timeS()));
    inOrder.sort(ForkliftTrack.IN_ORDER);
    List<Event> events = new ArrayList<>();
    ForkliftTrack track = trackOf(forkliftId);
    ForkliftPosition ranged = track.accept(forklift, inOrder, events);
    if (ranged != null
        && ranged.state() == TrackState.GOOD
        && Math.abs(ranged.speedMps()) > Positions.DRIVING_MPS) {
      inOrder.forEach(observation -> teachSignals(observation, ranged));
    }
    boolean ranging = ranged != null && ranged.state() != TrackState.LOST;
    ForkliftPosition position =
        track.isLate(inOrder)
            ? null
            : signals
                .locate(forkliftId, inOrder, ranging)
                .map(place -> Positions.with(forkliftId, place, ranging ? ranged : null))
                .orElse(ranged);
    if (position != null) {
      track.published(position, position.equals(ranged), events);
      events.add(position);
    }
    return events;
  }

  private void teachSignals(Observation observation, ForkliftPosition at) {
    if (observation instanceof Range range) {
      signals.learn(at.forklift(), range.bssid(), range.rssiDbm(), at.x(), at.y(), at.accuracyM());
    } else if (observation instanceof Scan scan) {
      signals.learn(at.forklift(), scan.bssid(), scan.rssiDbm(), at.x(), at.y(), at.accuracyM());
    }
  }

  @Override
  public void passedGate(Crossing crossing) {
    ForkliftTrack track = crossing.forklift() == null ? null : tracks.get(crossing.forklift());
    if (track != null && crossing.action() != Action.UNCERTAIN) {
      surroundings
          .site()
          .gate(crossing.gate())
          .ifPresent(gate -> track.live.passedGate(gate, crossing.timeS()));
    }
  }

  @Override
  public List<Event> tick(double timeS) {
    List<Event> events = new ArrayList<>();
    tracks.values().forEach(track -> track.tick(timeS, events));
    surroundings.reportHealth(timeS, events);
    return events;
  }

  @Override
  public List<Event> finish() {
    List<Event> events = new ArrayList<>();
    tracks.values().forEach(track -> track.finish(events));
    return events;
  }

  @Override
  public void writeLearned(DataOutput out) throws IOException {
    out.writeInt(LEARNED_FORMAT);
    surroundings.writeTo(out);
    out.writeInt(tracks.size());
    for (var track : tracks.entrySet()) {
      out.writeUTF(track.getKey());
      track.getValue().live.phone.writeTo(out);
    }
  }

  @Override
  public void readLearned(DataInput in) throws IOException {
    requireLearnedFormat(in);
    surroundings.readFrom(in);
    for (int left = in.readInt(); left > 0; left--) {
      trackOf(in.readUTF()).live.phone.readFrom(in);
    }
    tracks.keySet().retainAll(forklifts.keySet());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    surroundings.writeTo(out);
    out.writeInt(tracks.size());
    for (var track : tracks.entrySet()) {
      out.writeUTF(track.getKey());
      track.getValue().writeTo(out);
    }
    signals.writeTo(out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    surroundings.readFrom(in);
    for (int left = in.readInt(); left > 0; left--) {
      trackOf(in.readUTF()).readFrom(in);
    }
    signals.readFrom(in);
  }

  static void requireLearnedFormat(DataInput in) throws IOException {
    if (in.readInt() != LEARNED_FORMAT) {
      throw new IOException("The calibration was saved in an unknown format");
    }
  }

  private ForkliftTrack trackOf(String forkliftId) {
    return tracks.computeIfAbsent(forkliftId, id -> new ForkliftTrack(seed, id, surroundings));
  }
}
