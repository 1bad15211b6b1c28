package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A forklift's last minute, and any older stretch that something waits to be placed on. */
final class Way implements Snapshotted {
  static final double SPACING_S = 0.2;

  private static final double KEPT_S = 60;

  /** A position says nothing of a moment further off than this. */
  private static final double NEAR_S = 3;

  private static final double USUAL_SPEED_MPS = 2;

  private final String forklift;
  private final NavigableMap<Double, ForkliftPosition> positions = new TreeMap<>();

  Way(String forklift) {
    this.forklift = forklift;
  }

  /** A smoothed position replaces the live one of the same time. */
  void add(ForkliftPosition position) {
    Double beforeS = positions.lowerKey(position.timeS());
    if (position.state() != TrackState.LOST
        && (beforeS == null || position.timeS() - beforeS >= SPACING_S)) {
      positions.put(position.timeS(), position);
    }
  }

  void forgetOld(double neededS) {
    if (!positions.isEmpty()) {
      positions.headMap(Math.min(positions.lastKey() - KEPT_S, neededS - NEAR_S)).clear();
    }
  }

  /** Whether the time lies before all that is kept. */
  boolean forgot(double timeS) {
    return positions.floorKey(timeS) == null;
  }

  boolean covers(double timeS) {
    return near(positions.floorEntry(timeS), timeS) != null
        && near(positions.ceilingEntry(timeS), timeS) != null;
  }

  /** Between two positions, or at the one that is near with a radius for the way gone since. */
  @Nullable ForkliftPosition at(double timeS) {
    ForkliftPosition before = near(positions.floorEntry(timeS), timeS);
    ForkliftPosition after = near(positions.ceilingEntry(timeS), timeS);
    ForkliftPosition from = before == null ? after : before;
    if (from == null) {
      return null;
    }
    ForkliftPosition to = after == null ? from : after;
    double spanS = to.timeS() - from.timeS();
    double share = spanS == 0 ? 0 : (timeS - from.timeS()) / spanS;
    double speedMps = from.speedMps() + share * (to.speedMps() - from.speedMps());
    double driftMps = Double.isNaN(speedMps) ? USUAL_SPEED_MPS : Math.abs(speedMps);
    double unseenM = spanS == 0 ? driftMps * Math.abs(timeS - from.timeS()) : 0;
    return new ForkliftPosition(
        timeS,
        forklift,
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
        Math.max(from.accuracyM(), to.accuracyM()) + unseenM,
        Double.NaN,
        speedMps,
        TrackState.GOOD);
  }

  /** The known speeds in a stretch of time, without their sign. */
  DoubleStream speedsMps(double fromS, double toS) {
    return positions.subMap(fromS, true, toS, true).values().stream()
        .mapToDouble(position -> Math.abs(position.speedMps()))
        .filter(Double::isFinite);
  }

  private static @Nullable ForkliftPosition near(
      Map.@Nullable Entry<Double, ForkliftPosition> entry, double timeS) {
    return entry != null && Math.abs(entry.getKey() - timeS) <= NEAR_S ? entry.getValue() : null;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(positions.size());
    for (ForkliftPosition one : positions.values()) {
      Drafts.writeNumbers(out, one.timeS(), one.x(), one.y(), one.accuracyM(), one.speedMps());
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      double timeS = in.readDouble();
      positions.put(
          timeS,
          new ForkliftPosition(
              timeS,
              forklift,
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              Double.NaN,
              in.readDouble(),
              TrackState.GOOD));
    }
  }
}
