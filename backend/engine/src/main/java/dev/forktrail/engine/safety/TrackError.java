package dev.forktrail.engine.safety;

import dev.forktrail.engine.math.FastMath;
import java.util.ArrayList;
import java.util.List;

/** One of a fixed set of equally likely errors between two tracks, in deviations. */
record TrackError(double x, double y) {
  private static final int PAIRS = 24;
  private static final double GOLDEN_ANGLE_RAD = 2.399963229728653;

  /** Stated radii are a little generous, and neighbours share some of their error. */
  private static final double SHARE_OF_STATED = 0.8;

  /** None, then opposite pairs on a spiral that fills a normal distribution evenly. */
  static final List<TrackError> ALL = spiral();

  static final double LARGEST = FastMath.length(ALL.get(2 * PAIRS).x, ALL.get(2 * PAIRS).y);

  static double deviationM(Body one, Body other) {
    return SHARE_OF_STATED * FastMath.length(one.deviationM(), other.deviationM());
  }

  Body shift(Body body, double deviationM) {
    return body.movedBy(x * deviationM, y * deviationM);
  }

  private static List<TrackError> spiral() {
    List<TrackError> all = new ArrayList<>(List.of(new TrackError(0, 0)));
    for (int pair = 0; pair < PAIRS; pair++) {
      double size = Math.sqrt(-2 * StrictMath.log(1 - (2.0 * pair + 2) / (2 * PAIRS + 1)));
      double x = size * StrictMath.cos(pair * GOLDEN_ANGLE_RAD / 2);
      double y = size * StrictMath.sin(pair * GOLDEN_ANGLE_RAD / 2);
      all.add(new TrackError(x, y));
      all.add(new TrackError(-x, -y));
    }
    return List.copyOf(all);
  }
}
