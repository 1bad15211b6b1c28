package dev.forktrail.engine.math;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Random;

/** SplitMix64 (Steele, Lea and Flood, 2014), whose whole state is one savable number. */
public final class SeededRandom implements Snapshotted {
  private static final int NORMAL_BITS = 12;
  private static final double[] NORMALS = normals();

  private long state;

  /** Each name has a sequence of its own, whichever other names are in use. */
  public SeededRandom(long seed, String name) {
    state = seed;
    for (int i = 0; i < name.length(); i++) {
      state = nextLong() ^ name.charAt(i);
    }
  }

  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform in [0, bound). */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** One of 4,096 normal values with mean 0 and variance 1: for process noise, not for tails. */
  public double nextGaussian() {
    return NORMALS[(int) (nextLong() >>> (Long.SIZE - NORMAL_BITS))];
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeLong(state);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    state = in.readLong();
  }

  private static double[] normals() {
    // The Java specification fixes this generator's every bit.
    Random source = new Random(1);
    double[] values = new double[1 << NORMAL_BITS];
    double squares = 0;
    for (int i = 0; i < values.length; i += 2) {
      values[i] = source.nextGaussian();
      values[i + 1] = -values[i];
      squares += 2 * values[i] * values[i];
    }
    double deviation = Math.sqrt(squares / values.length);
    for (int i = 0; i < values.length; i++) {
      values[i] /= deviation;
    }
    return values;
  }
}
