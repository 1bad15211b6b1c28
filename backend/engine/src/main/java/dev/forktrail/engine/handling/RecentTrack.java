package dev.forktrail.engine.handling;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.handling.Handling.Forks;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One forklift's last minute: live positions at first, replaced by smoothed ones as they come. */
final class RecentTrack implements Snapshotted {
  /** The heading is NaN when unknown. */
  record Place(
      double timeS, double x, double y, double accuracyM, double headingRad, double speedMps) {
    double distanceM(Place other) {
      return FastMath.length(other.x - x, other.y - y);
    }
  }

  private static final double KEPT_S = 60;
  private static final double SPACING_S = 0.3;
  private static final double NEAR_S = 3;
  private static final double STANDING_MPS = 0.3;

  /** The approach over this last stretch tells which end the forks are at. */
  private static final double APPROACH_M = 1.5;

  private static final double HEADING_ERROR_RAD = 0.25;

  private final NavigableMap<Double, Place> places = new TreeMap<>();
  private double smoothedUntilS = Double.NEGATIVE_INFINITY;

  void add(ForkliftPosition position) {
    Double before = places.floorKey(position.timeS());
    if (position.state() != TrackState.LOST
        && (before == null || position.timeS() - before >= SPACING_S)) {
      places.put(
          position.timeS(),
          new Place(
              position.timeS(),
              position.x(),
              position.y(),
              position.accuracyM(),
              position.headingRad(),
              position.speedMps()));
      places.headMap(places.lastKey() - KEPT_S).clear();
    }
  }

  void replace(TrackHistory history) {
    places.subMap(history.startS(), true, history.timeS(), true).clear();
    history.positions().forEach(this::add);
    smoothedUntilS = Math.max(smoothedUntilS, history.timeS());
  }

  double smoothedUntilS() {
    return smoothedUntilS;
  }

  double latestS() {
    return places.isEmpty() ? Double.NEGATIVE_INFINITY : places.lastKey();
  }

  /** In time order. */
  List<Place> between(double fromS, double toS) {
    return fromS > toS ? List.of() : List.copyOf(places.subMap(fromS, true, toS, true).values());
  }

  /** How far from its place at the first time the forklift got by the second. */
  double reachM(double fromS, double toS) {
    List<Place> way = between(fromS, toS);
    return way.stream().mapToDouble(place -> place.distanceM(way.get(0))).max().orElse(0);
  }

  List<Place> standing(double fromS, double toS) {
    return between(fromS, toS).stream()
        .filter(place -> Math.abs(place.speedMps) < STANDING_MPS)
        .toList();
  }

  /** A forklift drives up to a load forks first, whichever way its heading is believed to point. */
  @Nullable Forks forksAt(double timeS, double offsetM) {
    Place at =
        between(timeS - NEAR_S, timeS + NEAR_S).stream()
            .min(Comparator.comparingDouble(place -> Math.abs(place.timeS - timeS)))
            .orElse(null);
    if (at == null) {
      return null;
    }
    Place from =
        places.headMap(at.timeS, false).descendingMap().values().stream()
            .filter(place -> place.distanceM(at) >= APPROACH_M)
            .findFirst()
            .orElse(null);
    double courseRad =
        from == null ? at.headingRad : StrictMath.atan2(at.y - from.y, at.x - from.x);
    if (Double.isNaN(courseRad)) {
      return new Forks(at.x, at.y, at.accuracyM + offsetM);
    }
    double aheadRad =
        Double.isNaN(at.headingRad)
            ? courseRad
            : courseRad + StrictMath.IEEEremainder(at.headingRad - courseRad, Math.PI);
    return new Forks(
        at.x + offsetM * FastMath.cos(aheadRad),
        at.y + offsetM * FastMath.sin(aheadRad),
        FastMath.length(at.accuracyM, HEADING_ERROR_RAD * offsetM));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(smoothedUntilS);
    out.writeInt(places.size());
    for (Place place : places.values()) {
      for (double value :
          new double[] {
            place.timeS, place.x, place.y, place.accuracyM, place.headingRad, place.speedMps
          }) {
        out.writeDouble(value);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    smoothedUntilS = in.readDouble();
    for (int left = in.readInt(); left > 0; left--) {
      var place =
          new Place(
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      places.put(place.timeS, place);
    }
  }
}
