package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.math.SeededRandom;
import java.util.List;

/** The latest ranges taken together, which can judge a place without any track. */
record RangeWindow(List<Entry> entries, double heightM, Surroundings surroundings) {
  private static final double UNKNOWN_SPEED_MPS = 0.7;

  record Entry(Anchor anchor, double rangeM, RangeErrorModel model) {}

  /** An older range is blurred by the way that the forklift may have come since. */
  static Entry entry(Anchor anchor, double rangeM, double varianceM2, double ageS, Mean mean) {
    double blurM = ageS * (UNKNOWN_SPEED_MPS + FastMath.length(mean.vx(), mean.vy()) / 2);
    double roughM = Math.max(0, rangeM);
    double blockedShare = RangeErrorModel.usualBlockedShare(roughM);
    return new Entry(
        anchor, rangeM, new RangeErrorModel(roughM, varianceM2 + blurM * blurM, blockedShare));
  }

  int size() {
    return entries.size();
  }

  /** The logarithm of prior times likelihood. */
  double score(double x, double y) {
    double sum = surroundings.logPrior(x, y);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      sum += entry.model().logDensity(entry.rangeM() - entry.anchor().distanceM(x, y, heightM));
    }
    return sum;
  }

  /**
   * Finds a likely place for each slot of the arrays: the best of a few draws from the ranges'
   * circles, improved by Metropolis steps of shrinking size.
   */
  void search(double[] xs, double[] ys, SeededRandom random) {
    for (int i = 0; i < xs.length; i++) {
      double score = Double.NEGATIVE_INFINITY;
      for (int draw = 0; draw < 8; draw++) {
        // The lesser of two indexes favours short ranges, whose circles are small.
        Entry entry = entries.get(Math.min(random.nextInt(size()), random.nextInt(size())));
        double radiusM = floorRadiusM(entry) + random.nextGaussian();
        double angleRad = 2 * Math.PI * random.nextDouble();
        double x = entry.anchor().x() + radiusM * FastMath.cos(angleRad);
        double y = entry.anchor().y() + radiusM * FastMath.sin(angleRad);
        double drawn = score(x, y);
        if (drawn > score) {
          score = drawn;
          xs[i] = x;
          ys[i] = y;
        }
      }
      for (double stepM = 4; stepM > 0.5; stepM *= 0.8) {
        double x = xs[i] + stepM * random.nextGaussian();
        double y = ys[i] + stepM * random.nextGaussian();
        double moved = score(x, y);
        if (random.nextDouble() < FastMath.exp(moved - score)) {
          score = moved;
          xs[i] = x;
          ys[i] = y;
        }
      }
    }
  }

  private double floorRadiusM(Entry entry) {
    double riseM = entry.anchor().heightM() - heightM;
    return Math.sqrt(Math.max(0, entry.rangeM() * entry.rangeM() - riseM * riseM));
  }
}
