package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.signal.Place;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A position's state, and its form in a snapshot. */
public final class Positions {
  private static final int GOOD_WITHIN_M = 4;
  private static final int LOST_BEYOND_M = 15;
  private static final int GOOD_FOR_S = 2;
  static final int LOST_AFTER_S = 10;

  /**
   * A survey has measured the biases that the range filter can only guess, so at rest it wins
   * unless it is the less sure.
   */
  static final double DRIVING_MPS = 0.7;

  private Positions() {}

  /** {@code blindS} is the time since the last measurement of place. */
  static TrackState stateOf(double accuracyM, double blindS) {
    if (accuracyM > LOST_BEYOND_M || blindS > LOST_AFTER_S) {
      return TrackState.LOST;
    }
    return accuracyM > GOOD_WITHIN_M || blindS > GOOD_FOR_S ? TrackState.DEGRADED : TrackState.GOOD;
  }

  /** A place from signal strength or fingerprints, with what a live range track adds to it. */
  static ForkliftPosition with(String forklift, Place place, @Nullable ForkliftPosition ranged) {
    double radiusM = Math.sqrt(3 * (place.varianceXM2() + place.varianceYM2()));
    if (ranged == null) {
      return new ForkliftPosition(
          place.timeS(),
          forklift,
          place.x(),
          place.y(),
          radiusM,
          Double.NaN,
          Double.NaN,
          stateOf(radiusM, 0));
    }
    // Both come from the same measurements, so their mean is no surer than the surer one.
    double own = radiusM * radiusM;
    boolean drivingNearby =
        Math.abs(ranged.speedMps()) > DRIVING_MPS
            && FastMath.length(ranged.x() - place.x(), ranged.y() - place.y()) < radiusM;
    boolean surer = ranged.state() == TrackState.GOOD && ranged.accuracyM() < radiusM;
    boolean helps = drivingNearby || surer;
    double share = helps ? own / (own + ranged.accuracyM() * ranged.accuracyM()) : 0;
    double accuracyM = radiusM + share * (ranged.accuracyM() - radiusM);
    return new ForkliftPosition(
        ranged.timeS(),
        forklift,
        place.x() + share * (ranged.x() - place.x()),
        place.y() + share * (ranged.y() - place.y()),
        accuracyM,
        ranged.headingRad(),
        ranged.speedMps(),
        stateOf(accuracyM, 0));
  }

  static ForkliftPosition lost(ForkliftPosition last) {
    return new ForkliftPosition(
        last.timeS(),
        last.forklift(),
        last.x(),
        last.y(),
        last.accuracyM(),
        last.headingRad(),
        last.speedMps(),
        TrackState.LOST);
  }

  public static void write(ForkliftPosition one, DataOutput out) throws IOException {
    Doubles.write(
        out, one.timeS(), one.x(), one.y(), one.accuracyM(), one.headingRad(), one.speedMps());
    out.writeUTF(one.state().name());
  }

  public static ForkliftPosition read(String forklift, DataInput in) throws IOException {
    return new ForkliftPosition(
        in.readDouble(),
        forklift,
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        TrackState.valueOf(in.readUTF()));
  }
}
