package dev.forktrail.engine.tracking;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Runs of numbers in a snapshot. */
final class Doubles {
  private Doubles() {}

  static void write(DataOutput out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  static double[] read(DataInput in, double[] values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }
}
