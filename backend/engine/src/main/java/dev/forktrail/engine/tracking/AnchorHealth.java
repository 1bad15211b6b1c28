package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * Whether an access point is where the site model says, and answers. A blocked path only reads
 * long, so ranges far too short, or never right even from nearby, mean a wrong place. A wrong one
 * also drags the tracks and the phones' offsets along, so its shortest ranges are compared with its
 * neighbours'.
 */
final class AnchorHealth implements Snapshotted {
  /** The shares are running means over about this many ranges at new places. */
  private static final int MEMORY = 150;

  private static final int ENOUGH = 60;
  private static final int TOO_SHORT_M = 3;
  private static final int NEARBY_M = 15;
  private static final int RIGHT_M = 3;
  private static final double MISPLACED_SHORT_SHARE = 0.2;
  private static final double MISPLACED_RIGHT_SHARE = 0.03;

  /** Passes right by it, each without an answer, that make it silent. */
  private static final int SILENT_AFTER_MISSES = 12;

  /** The error that a fifth of its ranges stay under follows the direct path. */
  private static final double LOW_SHARE = 0.2;

  private static final double LOW_STEP_M = 0.15;
  private static final double BELOW_NEIGHBOURS_M = 3;

  private double lowErrorM;
  private double belowNeighboursM;
  private double seen;
  private double shortShare;
  private double seenNearby;
  private double rightShare = 1;
  private boolean misplaced;
  private int misses;
  private double heardS = Double.NEGATIVE_INFINITY;
  private Health reported = Health.OK;

  boolean isLeftOut() {
    return misplaced;
  }

  /** NaN until it has been heard enough. */
  double lowErrorM() {
    return seen >= ENOUGH ? lowErrorM : Double.NaN;
  }

  void compareWith(double neighboursLowErrorM) {
    belowNeighboursM = seen >= ENOUGH ? neighboursLowErrorM - lowErrorM : 0;
  }

  void heard(double timeS) {
    misses = 0;
    heardS = Math.max(heardS, timeS);
  }

  /** A forklift that ranges to others is right by it. */
  void expected(double sinceS) {
    misses = heardS < sinceS ? Math.min(SILENT_AFTER_MISSES, misses + 1) : 0;
  }

  void judge(double distanceM, double errorM, double news) {
    lowErrorM += LOW_STEP_M * news * (errorM < lowErrorM ? LOW_SHARE - 1 : LOW_SHARE);
    seen = Math.min(MEMORY, seen + news);
    shortShare +=
        news
            / Math.max(1, seen)
            * ((errorM < -TOO_SHORT_M - 0.05 * distanceM ? 1 : 0) - shortShare);
    if (distanceM < NEARBY_M) {
      seenNearby = Math.min(MEMORY, seenNearby + news);
      rightShare +=
          news / Math.max(1, seenNearby) * ((Math.abs(errorM) < RIGHT_M ? 1 : 0) - rightShare);
    }
    // It takes much better ranges to clear its name than it took to accuse it.
    double strictness = misplaced ? 4 : 1;
    misplaced =
        belowNeighboursM * Math.sqrt(strictness) > BELOW_NEIGHBOURS_M
            || (seen >= ENOUGH && shortShare * strictness > MISPLACED_SHORT_SHARE)
            || (seenNearby >= ENOUGH && rightShare < MISPLACED_RIGHT_SHARE * strictness);
  }

  /** The change since the last call, if any. */
  Optional<AccessPointChanged> news(double timeS, String bssid) {

    Health now =
        misses >= SILENT_AFTER_MISSES ? Health.SILENT : misplaced ? Health.MISPLACED : Health.OK;
    if (now == reported) {
      return Optional.empty();
    }
    reported = now;
    String detail =
        switch (now) {
          case OK -> "It answers, and its ranges fit its place";
          case SILENT ->
              "Forklifts right by it get no range from it. Check its power and that it answers FTM";
          case MISPLACED ->
              "Its ranges do not fit its place, so it is left out until they do. Check whether it was moved, and its place in the site model";
        };
    return Optional.of(new AccessPointChanged(timeS, bssid, now, detail));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Doubles.write(
        out, seen, shortShare, seenNearby, rightShare, heardS, lowErrorM, belowNeighboursM);
    out.writeBoolean(misplaced);
    out.writeInt(misses);
    out.writeUTF(reported.name());
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    seen = in.readDouble();
    shortShare = in.readDouble();
    seenNearby = in.readDouble();
    rightShare = in.readDouble();
    heardS = in.readDouble();
    lowErrorM = in.readDouble();
    belowNeighboursM = in.readDouble();
    misplaced = in.readBoolean();
    misses = in.readInt();
    reported = Health.valueOf(in.readUTF());
  }
}
