package dev.forktrail.engine.tracking;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A track's live time, which only goes forward, and not on the word of one wild timestamp. */
final class TrackClock implements Snapshotted {
  /** Sensors deliver at different delays, so batches may overlap by this much. */
  private static final double TOLERATED_DELAY_S = 1;

  private static final double LONGEST_TRUSTED_LEAP_S = 600;
  private static final double LATEST_S = 1e11;

  private double nowS = Double.NEGATIVE_INFINITY;
  private double doubtedS = Double.NEGATIVE_INFINITY;

  /** Tells whether a measurement of this time belongs to the live track, and moves on if so. */
  boolean admit(double timeS) {
    if (isLate(timeS)) {
      return false;
    }
    boolean leap = Double.isFinite(nowS) && timeS > nowS + LONGEST_TRUSTED_LEAP_S;
    if (leap && Math.abs(timeS - doubtedS) > LONGEST_TRUSTED_LEAP_S) {
      doubtedS = timeS;
      return false;
    }
    doubtedS = Double.NEGATIVE_INFINITY;
    nowS = Math.max(nowS, timeS);
    return true;
  }

  static boolean isTime(double timeS) {
    return Math.abs(timeS) <= LATEST_S;
  }

  boolean isLate(double timeS) {
    return timeS < nowS - TOLERATED_DELAY_S;
  }

  double nowS() {
    return nowS;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(nowS);
    out.writeDouble(doubtedS);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    nowS = in.readDouble();
    doubtedS = in.readDouble();
  }
}
