package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** How much too long one access point's ranges read at each place around it. */
final class BiasMap implements Snapshotted {
  /**
   * What the map says of a place.
   *
   * @param share how far to believe it
   */
  record Known(double share, double excessM, double varianceM2) {
    static final Known NOTHING = new Known(0, 0, 0);
  }

  private static final double CELL_M = 2;
  private static final int SIDE = 48;
  private static final double HALF_TRUST_VISITS = 2.2;
  private static final double MOST_TRUST = 0.39;
  private static final double FIRST_SPREAD_M = 0.56;
  private static final double SPREAD_PER_EXCESS = 0.3;
  private static final double SPREAD_VARIANCES = 1;

  /** Stock moves, so a cell forgets all but about this many visits. */
  private static final double MOST_VISITS = 30;

  private static final int VISITS = 0;
  private static final int EXCESS = 1;
  private static final int SPREAD = 2;
  private static final int FIELDS = 3;

  private float[] cells = new float[0];

  /** The place is relative to the access point, as in {@link #learn}. */
  Known at(double eastM, double northM) {
    double visits = 0;
    double excessM = 0;
    double squaresM2 = 0;
    for (int corner = 0; corner < 4 && cells.length > 0 && covers(eastM, northM); corner++) {
      int cell = cell(eastM, northM, corner);
      double weight = nearness(eastM, northM, corner) * cells[cell + VISITS];
      double meanM = cells[cell + EXCESS];
      visits += weight;
      excessM += weight * meanM;
      squaresM2 +=
          weight * (meanM * meanM + SPREAD_VARIANCES * cells[cell + SPREAD] * cells[cell + SPREAD]);
    }
    if (visits < 0.01) {
      return Known.NOTHING;
    }
    excessM /= visits;
    double doubtM =
        (FIRST_SPREAD_M + SPREAD_PER_EXCESS * Math.abs(excessM)) / Math.sqrt(1 + visits);
    return new Known(
        Math.min(MOST_TRUST, 0.98) * visits / (visits + HALF_TRUST_VISITS),
        excessM,
        Math.max(0, squaresM2 / visits - excessM * excessM) + doubtM * doubtM);
  }

  void learn(double eastM, double northM, double excessM, double visits) {
    if (!covers(eastM, northM) || visits < 0.01) {
      return;
    }
    if (cells.length == 0) {
      cells = new float[SIDE * SIDE * FIELDS];
    }
    for (int corner = 0; corner < 4; corner++) {
      int cell = cell(eastM, northM, corner);
      double weight = visits * nearness(eastM, northM, corner) + 1e-6;
      double rate = weight / (cells[cell + VISITS] + weight);
      // One wild range must not move a cell that has seen many.
      double reachM = (1 + 2 * cells[cell + SPREAD]) / (1.001 - rate);
      double surpriseM = FastMath.clamp(excessM - cells[cell + EXCESS], -reachM, reachM);
      cells[cell + EXCESS] += (float) (rate * surpriseM);
      cells[cell + SPREAD] +=
          (float) (rate * (Math.sqrt(1 - rate) * Math.abs(surpriseM) - cells[cell + SPREAD]));
      cells[cell + VISITS] = (float) Math.min(MOST_VISITS, cells[cell + VISITS] + weight);
    }
  }

  private static boolean covers(double eastM, double northM) {
    return Math.max(Math.abs(eastM), Math.abs(northM)) < CELL_M * (SIDE / 2.0 - 1);
  }

  private static int cell(double eastM, double northM, int corner) {
    return (((int) grid(northM) + corner / 2) * SIDE + (int) grid(eastM) + corner % 2) * FIELDS;
  }

  private static double nearness(double eastM, double northM, int corner) {
    double east = grid(eastM) - (int) grid(eastM);
    double north = grid(northM) - (int) grid(northM);
    return (corner % 2 == 1 ? east : 1 - east) * (corner / 2 == 1 ? north : 1 - north);
  }

  private static double grid(double metres) {
    return metres / CELL_M + SIDE / 2.0;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (int cell = 0; cell < cells.length; cell += FIELDS) {
      if (cells[cell + VISITS] > 0) {
        out.writeShort(cell);
        for (int field = 0; field < FIELDS; field++) {
          out.writeFloat(cells[cell + field]);
        }
      }
    }
    out.writeShort(-1);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    cells = new float[SIDE * SIDE * FIELDS];
    for (int cell = in.readShort(); cell >= 0; cell = in.readShort()) {
      for (int field = 0; field < FIELDS; field++) {
        cells[cell + field] = in.readFloat();
      }
    }
  }
}
