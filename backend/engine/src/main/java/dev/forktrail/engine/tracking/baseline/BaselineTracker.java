package dev.forktrail.engine.tracking.baseline;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.Tracker;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Runs one textbook estimator per forklift. Having no check of itself, it calls each place good.
 */
public final class BaselineTracker implements Tracker {
  /** Wi-Fi reaches nowhere near this far, and larger numbers could overflow the sums. */
  private static final double LONGEST_RANGE_M = 1000;

  private final Supplier<Estimator> method;
  private final Map<String, AccessPoint> accessPoints = new HashMap<>();
  private final Map<String, Double> phoneHeightsM = new HashMap<>();
  private final Map<String, Track> tracks = new TreeMap<>();

  private final class Track {
    final Estimator estimator = method.get();
    double timeS = Double.NEGATIVE_INFINITY;
  }

  private BaselineTracker(Supplier<Estimator> method) {
    this.method = method;
  }

  /** Least squares on each access point's latest range, with no memory of the place. */
  public static Tracker leastSquares() {
    return new BaselineTracker(LeastSquares::new);
  }

  /** An extended Kalman filter with constant speed and Gaussian range errors. */
  public static Tracker kalmanFilter() {
    return new BaselineTracker(KalmanFilter::new);
  }

  @Override
  public void configure(SiteModel site) {
    accessPoints.clear();
    site.accessPoints().forEach(point -> accessPoints.put(point.bssid(), point));
    phoneHeightsM.clear();
    site.forklifts().forEach(forklift -> phoneHeightsM.put(forklift.id(), forklift.phoneHeightM()));
    tracks.keySet().retainAll(phoneHeightsM.keySet());
  }

  /** Returns the position at the batch's last range. Ranges that come late are passed over. */
  @Override
  public List<Event> accept(String forkliftId, List<Observation> observations) {
    Double heightM = phoneHeightsM.get(forkliftId);
    if (heightM == null) {
      return List.of();
    }
    Track track = tracks.computeIfAbsent(forkliftId, unused -> new Track());
    double beforeS = track.timeS;
    for (Observation observation :
        observations.stream().sorted(Comparator.comparingDouble(Observation::timeS)).toList()) {
      if (observation instanceof Range range
          && range.timeS() >= track.timeS
          && Math.abs(range.rangeM()) <= LONGEST_RANGE_M) {
        AccessPoint to = accessPoints.get(range.bssid());
        if (to != null) {
          track.timeS = range.timeS();
          track.estimator.add(
              new Sphere(
                  range.timeS(),
                  to.bssid(),
                  to.position().x(),
                  to.position().y(),
                  to.heightM() - heightM,
                  range.rangeM()));
        }
      }
    }
    if (track.timeS == beforeS) {
      return List.of();
    }
    return track.estimator.estimate().stream()
        .<Event>map(
            at ->
                new ForkliftPosition(
                    track.timeS,
                    forkliftId,
                    at.x(),
                    at.y(),
                    at.accuracyM(),
                    at.headingRad(),
                    at.speedMps(),
                    TrackState.GOOD))
        .toList();
  }

  @Override
  public void passedGate(Crossing crossing) {}

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(tracks.size());
    for (var track : tracks.entrySet()) {
      out.writeUTF(track.getKey());
      out.writeDouble(track.getValue().timeS);
      track.getValue().estimator.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      Track track = tracks.computeIfAbsent(in.readUTF(), unused -> new Track());
      track.timeS = in.readDouble();
      track.estimator.readFrom(in);
    }
  }
}
