package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.math.SeededRandom;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The latest range to each anchor, which together can find a place without any track. */
final class RangeWindow implements Snapshotted {
  /** A place, and the logarithm of its prior times its likelihood. */
  record Candidate(double x, double y, double score) {}

  /** The variance is NaN for the phone's own ranges, whose bias and skew are modelled. */
  record Circle(double timeS, double x, double y, double riseM, double rangeM, double varianceM2) {}

  private static final double WINDOW_S = 2;
  private static final double FRESH_S = 0.5;
  private static final int ENOUGH_FRESH = 4;
  private static final int MOST_CIRCLES = 12;
  private static final double UNKNOWN_SPEED_MPS = 0.7;

  private final List<Circle> circles = new ArrayList<>();
  private final ErrorMixture[] errors = new ErrorMixture[MOST_CIRCLES];
  private final double[] radiiM = new double[MOST_CIRCLES];

  RangeWindow() {
    Arrays.setAll(errors, unused -> new ErrorMixture());
  }

  void add(Circle circle) {
    int longest = 0;
    for (int i = circles.size() - 1; i >= 0; i--) {
      Circle old = circles.get(i);
      if (circle.timeS - old.timeS > WINDOW_S || (old.x == circle.x && old.y == circle.y)) {
        circles.remove(i);
      }
    }
    circles.add(circle);
    for (int i = 0; i < circles.size(); i++) {
      longest = circles.get(i).rangeM > circles.get(longest).rangeM ? i : longest;
    }
    if (circles.size() > MOST_CIRCLES) {
      circles.remove(longest);
    }
  }

  int size() {
    return circles.size();
  }

  /** Readies the window for scoring. An older range is blurred by the way come since. */
  void prepare(double nowS, double speedMps, PhoneBias phone) {
    if (circles.stream().filter(circle -> nowS - circle.timeS < FRESH_S).count() >= ENOUGH_FRESH) {
      circles.removeIf(circle -> nowS - circle.timeS >= FRESH_S);
    }
    circles.sort(Comparator.comparingDouble(Circle::rangeM));
    for (int i = 0; i < circles.size(); i++) {
      Circle circle = circles.get(i);
      double blurM = (nowS - circle.timeS) * (UNKNOWN_SPEED_MPS + speedMps / 2);
      double roughM = Math.max(0, circle.rangeM);
      if (Double.isNaN(circle.varianceM2)) {
        double lastingM = RangeErrorModel.lastingDeviationM(roughM, 0);
        double varianceM2 =
            phone.noise() * RangeErrorModel.freshVarianceM2(roughM)
                + lastingM * lastingM
                + phone.biasVarianceM2(roughM)
                + blurM * blurM;
        RangeErrorModel.describe(
            errors[i],
            roughM,
            varianceM2,
            RangeErrorModel.blockedShare(roughM, Double.NaN, Double.NaN, 0),
            phone.detourScale(),
            BiasMap.Known.NOTHING);
        radiiM[i] = circle.rangeM - phone.biasM(roughM);
      } else {
        errors[i].clear(1e-3).addDirect(1, 0, circle.varianceM2 + blurM * blurM + 0.25);
        radiiM[i] = circle.rangeM;
      }
    }
  }

  double score(double x, double y, Surroundings surroundings) {
    double product = 1;
    for (int i = 0; i < circles.size(); i++) {
      Circle circle = circles.get(i);
      double dx = x - circle.x;
      double dy = y - circle.y;
      product *=
          errors[i].fit(radiiM[i] - Math.sqrt(dx * dx + dy * dy + circle.riseM * circle.riseM), 0);
    }
    return FastMath.log(product) + surroundings.logPrior(x, y);
  }

  /** A likely place: the best of a few draws from the circles, improved by shrinking steps. */
  Candidate search(Surroundings surroundings, SeededRandom random) {
    var best = new Candidate(0, 0, Double.NEGATIVE_INFINITY);
    for (int draw = 0; draw < 10; draw++) {
      // The lesser of two indexes favours short ranges, whose circles are small.
      int i = Math.min(random.nextInt(size()), random.nextInt(size()));
      Circle circle = circles.get(i);
      double radiusM =
          Math.sqrt(Math.max(0, radiiM[i] * Math.abs(radiiM[i]) - circle.riseM * circle.riseM));
      double angleRad = 2 * Math.PI * random.nextDouble();
      best =
          better(
              best,
              circle.x + radiusM * FastMath.cos(angleRad),
              circle.y + radiusM * FastMath.sin(angleRad),
              surroundings);
    }
    for (double stepM = 3; stepM > 0.3; stepM *= 0.87) {
      best =
          better(
              best,
              best.x + stepM * random.nextGaussian(),
              best.y + stepM * random.nextGaussian(),
              surroundings);
    }
    return best;
  }

  private Candidate better(Candidate best, double x, double y, Surroundings surroundings) {
    double score = score(x, y, surroundings);
    return score > best.score ? new Candidate(x, y, score) : best;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeByte(circles.size());
    for (Circle one : circles) {
      Doubles.write(out, one.timeS, one.x, one.y, one.riseM, one.rangeM, one.varianceM2);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readByte(); left > 0; left--) {
      circles.add(
          new Circle(
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble()));
    }
  }
}
