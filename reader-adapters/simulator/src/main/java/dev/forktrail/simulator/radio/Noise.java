package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Vec;
import java.util.SplittableRandom;

/** Randomness that depends on a key or a place alone, and so is the same at every visit. */
final class Noise {
  private Noise() {}

  private static long hash(long key) {
    long bits = (key ^ (key >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  static double uniform(long key) {
    return (hash(key) >>> 11) * 0x1.0p-53;
  }

  /** Close to a standard normal: the sum of four uniform numbers. */
  static double normal(long key) {
    long bits = hash(key);
    long sum = (bits & 0xFFFF) + (bits >>> 16 & 0xFFFF) + (bits >>> 32 & 0xFFFF) + (bits >>> 48);
    return (sum / 65536.0 - 2) * Math.sqrt(3);
  }

  /** A continuous field of variance 1, whose values are unrelated a few cells apart. */
  static double field(long key, Vec place, double cellM) {
    double x = place.x() / cellM + uniform(key);
    double y = place.y() / cellM + uniform(~key);
    double sum = 0;
    double power = 0;
    for (int corner = 0; corner < 4; corner++) {
      long column = (long) Math.floor(x) + (corner & 1);
      long row = (long) Math.floor(y) + (corner >> 1);
      double weight = (1 - Math.abs(x - (double) column)) * (1 - Math.abs(y - (double) row));
      sum += weight * normal(hash(key) + column * 1_000_003 + row);
      power += weight * weight;
    }
    return sum / Math.sqrt(power);
  }

  static double exponential(SplittableRandom random, double mean) {
    return mean * random.nextExponential();
  }
}
