package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** How much stronger than the fleet one phone hears, learned together with the path losses. */
final class PhoneGain implements Snapshotted {
  private static final double DRIFT_DB2 = 1e-3;

  /** A parked phone would teach its one shadow over and over, so each metre earns a few lessons. */
  private static final double LESSONS_PER_M = 16;

  private double gainDb;
  private double varianceDb2 = 64;
  private double lessonX = Double.NaN;
  private double lessonY;
  private double lessonsLeft;

  double gainDb() {
    return gainDb;
  }

  /** How far one scan's common offset may lie from the gain: the mast and the load shade it. */
  double deviationDb() {
    return Math.sqrt(varianceDb2 + 4);
  }

  void learn(PathLoss loss, double rssiDbm, double x, double y, double heightM) {
    if (Double.isNaN(lessonX) || FastMath.length(x - lessonX, y - lessonY) >= 1) {
      lessonX = x;
      lessonY = y;
      lessonsLeft = LESSONS_PER_M;
    }
    if (lessonsLeft > 0) {
      lessonsLeft--;
      double distanceDb = loss.distanceDb(x, y, heightM);
      double errorDb = rssiDbm - gainDb - loss.expectedDbm(distanceDb);
      double share = loss.learn(distanceDb, errorDb, varianceDb2);
      gainDb += share * errorDb;
      varianceDb2 += DRIFT_DB2 - share * varianceDb2;
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Snapshots.write(out, gainDb, varianceDb2, lessonX, lessonY, lessonsLeft);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    gainDb = in.readDouble();
    varianceDb2 = in.readDouble();
    lessonX = in.readDouble();
    lessonY = in.readDouble();
    lessonsLeft = in.readDouble();
  }
}
