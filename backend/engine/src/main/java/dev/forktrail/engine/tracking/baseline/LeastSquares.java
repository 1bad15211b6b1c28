package dev.forktrail.engine.tracking.baseline;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix2x2;
import org.ejml.dense.fixed.CommonOps_DDF2;

/** The place that best fits each access point's latest range, by Gauss-Newton with step halving. */
final class LeastSquares implements Estimator {
  /** What both baselines assume of a range's error. */
  static final double RANGE_VARIANCE_M2 = 1;

  private static final double OLDEST_RANGE_S = 2;
  private static final int FEWEST_RANGES = 3;
  private static final int MOST_STEPS = 50;
  private static final double SMALLEST_STEP_M = 1e-3;

  /** Keeps the normal equations solvable when the access points stand in one line. */
  private static final double RIDGE = 1e-3;

  private final Map<String, Sphere> latest = new TreeMap<>();

  @Override
  public void add(Sphere range) {
    latest.put(range.bssid(), range);
    latest.values().removeIf(old -> range.timeS() - old.timeS() > OLDEST_RANGE_S);
  }

  @Override
  public Optional<Estimate> estimate() {
    if (latest.size() < FEWEST_RANGES) {
      return Optional.empty();
    }
    var place = new DMatrix2();
    for (Sphere range : latest.values()) {
      place.a1 += range.x() / latest.size();
      place.a2 += range.y() / latest.size();
    }
    var inverse = new DMatrix2x2();
    int steps = 0;
    while (steps < MOST_STEPS && descend(place, stepFrom(place, inverse))) {
      steps++;
    }
    double varianceM2 =
        Math.max(RANGE_VARIANCE_M2, misfitM2(place.a1, place.a2) / (latest.size() - 2))
            * CommonOps_DDF2.trace(inverse)
            / 2;
    return Optional.of(new Estimate(place.a1, place.a2, varianceM2, Double.NaN, Double.NaN));
  }

  /** Also leaves the inverse of the normal matrix in {@code inverse}. */
  private DMatrix2 stepFrom(DMatrix2 place, DMatrix2x2 inverse) {
    var normal = new DMatrix2x2(RIDGE, 0, 0, RIDGE);
    var gradient = new DMatrix2();
    for (Sphere range : latest.values()) {
      double distanceM = range.distanceM(place.a1, place.a2);
      var slope =
          new DMatrix2((place.a1 - range.x()) / distanceM, (place.a2 - range.y()) / distanceM);
      CommonOps_DDF2.multAddOuter(1, normal, 1, slope, slope, normal);
      CommonOps_DDF2.scale(range.radiusM() - distanceM, slope);
      CommonOps_DDF2.addEquals(gradient, slope);
    }
    CommonOps_DDF2.invert(normal, inverse);
    var step = new DMatrix2();
    CommonOps_DDF2.mult(inverse, gradient, step);
    return step;
  }

  /** Moves the place along the step, and tells whether any part of it fitted better. */
  private boolean descend(DMatrix2 place, DMatrix2 step) {
    double beforeM2 = misfitM2(place.a1, place.a2);
    while (CommonOps_DDF2.elementMaxAbs(step) > SMALLEST_STEP_M) {
      if (misfitM2(place.a1 + step.a1, place.a2 + step.a2) < beforeM2) {
        CommonOps_DDF2.addEquals(place, step);
        return true;
      }
      CommonOps_DDF2.scale(0.5, step);
    }
    return false;
  }

  private double misfitM2(double x, double y) {
    double sumM2 = 0;
    for (Sphere range : latest.values()) {
      double errorM = range.radiusM() - range.distanceM(x, y);
      sumM2 += errorM * errorM;
    }
    return sumM2;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(latest.size());
    for (Sphere range : latest.values()) {
      out.writeDouble(range.timeS());
      out.writeUTF(range.bssid());
      for (double number : new double[] {range.x(), range.y(), range.riseM(), range.radiusM()}) {
        out.writeDouble(number);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      var range =
          new Sphere(
              in.readDouble(),
              in.readUTF(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      latest.put(range.bssid(), range);
    }
  }
}
