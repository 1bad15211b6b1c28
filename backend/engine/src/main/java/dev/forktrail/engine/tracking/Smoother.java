package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;

/**
 * The recent past of a track, which later ranges can still improve: a Rauch-Tung-Striebel pass
 * backward over place and velocity.
 */
final class Smoother implements Snapshotted {
  private static final double SMOOTHING_DRIFT_M2_PER_S = 0.068;
  private static final double SMOOTHING_AGILITY_M2_PER_S3 = 0.0022;
  private static final double SMOOTHING_NOISE_SHARE = 0.95;
  private static final double SURPRISE_SHARE = 0.44;

  // A step's row: its time, the filtered state, the prediction for the next step, and the
  // gain that carries a correction of that prediction back.
  private static final int TIME = 0;
  private static final int FILTERED = 1;
  private static final int PREDICTED = 5;
  private static final int GAIN = 9;
  private static final int ROW = 25;

  private final List<double[]> rows = new ArrayList<>();

  double spanS() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1)[TIME] - rows.get(0)[TIME];
  }

  boolean reaches(double timeS) {
    return !rows.isEmpty() && rows.get(0)[TIME] <= timeS;
  }

  /** Notes one prediction of the filter, from {@code before} at this time to {@code after}. */
  void add(double timeS, Estimate before, Estimate after, double stepS, double turnRad) {
    double cos = FastMath.cos(turnRad);
    double sin = FastMath.sin(turnRad);
    var move = new DMatrix4x4(1, 0, stepS, 0, 0, 1, 0, stepS, 0, 0, cos, -sin, 0, 0, sin, cos);
    var filtered = new DMatrix4x4();
    for (int i = 0; i < 16; i++) {
      filtered.set(i / 4, i % 4, before.state.covariance(i / 4, i % 4));
    }
    var cross = new DMatrix4x4();
    var predicted = new DMatrix4x4();
    CommonOps_DDF4.multTransB(filtered, move, cross);
    CommonOps_DDF4.mult(move, cross, predicted);
    addNoise(predicted, before, after, stepS);
    var gain = new DMatrix4x4();
    if (CommonOps_DDF4.invert(predicted, filtered)) {
      CommonOps_DDF4.mult(cross, filtered, gain);
    }
    double[] row = new double[ROW];
    row[TIME] = timeS;
    System.arraycopy(before.state.mean, 0, row, FILTERED, 4);
    System.arraycopy(after.state.mean, 0, row, PREDICTED, 4);
    for (int i = 0; i < 16; i++) {
      // A gain needs few digits, and gains are much of a snapshot.
      row[GAIN + i] = (float) gain.get(i / 4, i % 4);
    }
    rows.add(row);
  }

  /** The velocity's noise is what the filter's own prediction added, whatever its model. */
  private void addNoise(DMatrix4x4 predicted, Estimate before, Estimate after, double stepS) {
    double[] last = rows.isEmpty() ? new double[ROW] : rows.get(rows.size() - 1);
    double surprise =
        rows.isEmpty()
            ? 0
            : FastMath.length(before.vx() - last[PREDICTED + 2], before.vy() - last[PREDICTED + 3]);
    double least = SMOOTHING_AGILITY_M2_PER_S3 * stepS + SURPRISE_SHARE * surprise * surprise;
    double east = SMOOTHING_NOISE_SHARE * Math.max(0, after.state.covariance(2, 2) - predicted.a33);
    double north =
        SMOOTHING_NOISE_SHARE * Math.max(0, after.state.covariance(3, 3) - predicted.a44);
    double most = Math.sqrt(east * north);
    double both =
        FastMath.clamp(
            SMOOTHING_NOISE_SHARE * (after.state.covariance(2, 3) - predicted.a34), -most, most);
    predicted.a11 += SMOOTHING_DRIFT_M2_PER_S * stepS;
    predicted.a22 += SMOOTHING_DRIFT_M2_PER_S * stepS;
    predicted.a33 += east + least;
    predicted.a44 += north + least;
    predicted.a34 += both;
    predicted.a43 += both;
  }

  /** The path over all steps kept, in the light of the estimate at their end. */
  Path smooth(double endS, Estimate end) {
    double[][] points = new double[rows.size() + 1][];
    points[rows.size()] = new double[] {endS, end.x(), end.y(), end.vx(), end.vy()};
    for (int step = rows.size() - 1; step >= 0; step--) {
      double[] row = rows.get(step);
      points[step] = Arrays.copyOf(row, PREDICTED);
      for (int i = 0; i < 16; i++) {
        points[step][FILTERED + i / 4] +=
            row[GAIN + i] * (points[step + 1][FILTERED + i % 4] - row[PREDICTED + i % 4]);
      }
    }
    return new Path(points);
  }

  /** Keeps the last step at or before the time, and all after it. */
  void forgetBefore(double timeS) {
    int stale = 0;
    while (stale < rows.size()
        && (stale + 1 < rows.size()
            ? rows.get(stale + 1)[TIME] <= timeS
            : Double.isInfinite(timeS))) {
      stale++;
    }
    rows.subList(0, stale).clear();
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(rows.size());
    for (double[] row : rows) {
      for (int i = 0; i < GAIN; i++) {
        out.writeDouble(row[i]);
      }
      for (int i = GAIN; i < ROW; i++) {
        out.writeFloat((float) row[i]);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      double[] row = new double[ROW];
      for (int i = 0; i < ROW; i++) {
        row[i] = i < GAIN ? in.readDouble() : in.readFloat();
      }
      rows.add(row);
    }
  }
}
