package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.SeededRandom;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** The hypotheses about one forklift, one array per quantity. */
final class Particles implements Snapshotted {
  static final int COUNT = 512;

  // Doubles, because a site may use map coordinates in the millions.
  final double[] x = new double[COUNT];
  final double[] y = new double[COUNT];

  /** A unit vector along the vehicle. Which end is the front is left to {@link Heading}. */
  final float[] axisX = new float[COUNT];

  final float[] axisY = new float[COUNT];

  /** Signed, along the axis. */
  final float[] speedMps = new float[COUNT];

  /** How fast the velocity wanders, in m/s per √s. */
  final float[] agility = new float[COUNT];

  /** Whether the axis turns only as the gyroscope says. */
  final boolean[] steered = new boolean[COUNT];

  /** The phone's range bias, as learned along this particle's path. */
  final float[] offsetM = new float[COUNT];

  final float[] scale = new float[COUNT];
  final float[] weight = new float[COUNT];

  private final float[][] floats = {axisX, axisY, speedMps, agility, offsetM, scale, weight};

  Particles() {
    equalise();
  }

  void equalise() {
    Arrays.fill(weight, 1f / COUNT);
  }

  /** Scales the weights to sum to one, and returns how many particles effectively carry them. */
  double normalise() {
    double sum = 0;
    double squares = 0;
    for (double share : weight) {
      sum += share;
      squares += share * share;
    }
    double factor = 1 / sum;
    for (int i = 0; i < COUNT; i++) {
      weight[i] = (float) (weight[i] * factor);
    }
    return sum * sum / squares;
  }

  /** Systematic resampling of normalised weights. Survivors stay put; copies replace the rest. */
  void resample(SeededRandom random) {
    double cumulative = random.nextDouble();
    int drawn = 0;
    for (int i = 0; i < COUNT; i++) {
      cumulative += (double) weight[i] * COUNT;
      int upTo = i == COUNT - 1 ? COUNT : Math.min(COUNT, (int) cumulative);
      weight[i] = upTo - drawn;
      drawn = upTo;
    }
    int vacant = 0;
    for (int i = 0; i < COUNT; i++) {
      for (int copies = (int) weight[i]; copies > 1; copies--) {
        while (weight[vacant] > 0) {
          vacant++;
        }
        copy(i, vacant);
        weight[vacant] = 1;
      }
    }
    equalise();
  }

  private void copy(int from, int to) {
    x[to] = x[from];
    y[to] = y[from];
    steered[to] = steered[from];
    for (float[] values : floats) {
      values[to] = values[from];
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (int i = 0; i < COUNT; i++) {
      out.writeDouble(x[i]);
      out.writeDouble(y[i]);
      out.writeBoolean(steered[i]);
      for (float[] values : floats) {
        out.writeFloat(values[i]);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int i = 0; i < COUNT; i++) {
      x[i] = in.readDouble();
      y[i] = in.readDouble();
      steered[i] = in.readBoolean();
      for (float[] values : floats) {
        values[i] = in.readFloat();
      }
    }
  }
}
