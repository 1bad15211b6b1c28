package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One particle filter per forklift, which share the map and the access points' calibration. */
public final class FleetTracker implements Tracker {
  private final long seed;
  private final Surroundings surroundings = new Surroundings();
  private final Map<String, Forklift> forklifts = new HashMap<>();
  private final Map<String, ForkliftTrack> tracks = new TreeMap<>();

  public FleetTracker(long seed) {
    this.seed = seed;
  }

  /** Keeps the tracks of forklifts that stay, and the calibration of unmoved access points. */
  @Override
  public void configure(SiteModel site) {
    surroundings.configure(site);
    forklifts.clear();
    site.forklifts().forEach(forklift -> forklifts.put(forklift.id(), forklift));
    tracks.keySet().retainAll(forklifts.keySet());
  }

  /**
   * Returns the position at the batch's last measurement time. There is none before a forklift's
   * first usable range, nor for a batch that ends before the last position.
   */
  @Override
  public List<Event> accept(String forkliftId, List<Observation> observations) {
    Forklift forklift = forklifts.get(forkliftId);
    if (forklift == null) {
      return List.of();
    }
    return trackOf(forkliftId)
        .accept(forklift, observations)
        .<List<Event>>map(List::of)
        .orElse(List.of());
  }

  /** Crossings do not correct tracks. */
  @Override
  public void passedGate(Crossing crossing) {}

  @Override
  public void writeTo(DataOutput out) throws IOException {
    surroundings.writeTo(out);
    out.writeInt(tracks.size());
    for (var track : tracks.entrySet()) {
      out.writeUTF(track.getKey());
      track.getValue().writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    surroundings.readFrom(in);
    for (int left = in.readInt(); left > 0; left--) {
      trackOf(in.readUTF()).readFrom(in);
    }
  }

  private ForkliftTrack trackOf(String forkliftId) {
    return tracks.computeIfAbsent(forkliftId, id -> new ForkliftTrack(seed, id, surroundings));
  }
}
