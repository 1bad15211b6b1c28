package dev.forktrail.service.recording;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A forklift's track at one position a second, in arrays, since a fleet's hours add up. */
final class SampledTrack {
  private static final int GAP_S = 5;
  private static final double SAME_MOMENT_S = 0.1;
  private static final double LEAST_DRAWN_STEP_M = 0.5;

  private final double startS;
  private final float[] offsetS;
  private final float[] x;
  private final float[] y;
  private final float[] accuracyM;

  SampledTrack(double startS, double endS) {
    this.startS = startS;
    int seconds = (int) (endS - startS) + 1;
    offsetS = new float[seconds];
    x = new float[seconds];
    y = new float[seconds];
    accuracyM = new float[seconds];
    Arrays.fill(offsetS, Float.NaN);
  }

  /** A later word on the same second replaces the earlier, as smoothing does in a saved track. */
  void put(ForkliftPosition position) {
    int second = (int) (position.timeS() - startS);
    offsetS[second] = (float) (position.timeS() - startS);
    x[second] = (float) position.x();
    y[second] = (float) position.y();
    accuracyM[second] = (float) position.accuracyM();
  }

  DoubleStream accuraciesM() {
    return known().mapToDouble(second -> accuracyM[second]);
  }

  /** In rising order. */
  double[] distancesM(SampledTrack other) {
    return known()
        .filter(at -> Math.abs(offsetS[at] - other.offsetS[at]) < SAME_MOMENT_S)
        .mapToDouble(at -> Math.hypot(x[at] - other.x[at], y[at] - other.y[at]))
        .sorted()
        .toArray();
  }

  /** The way driven, cut wherever the track has a gap. */
  List<List<Point>> paths() {
    List<List<Point>> paths = new ArrayList<>();
    int last = -2 * GAP_S;
    int drawn = 0;
    for (int at : known().toArray()) {
      boolean starts = at - last > GAP_S;
      if (starts) {
        paths.add(new ArrayList<>());
      }
      if (starts || Math.hypot(x[at] - x[drawn], y[at] - y[drawn]) >= LEAST_DRAWN_STEP_M) {
        paths.get(paths.size() - 1).add(new Point(x[at], y[at]));
        drawn = at;
      }
      last = at;
    }
    return paths;
  }

  private IntStream known() {
    return IntStream.range(0, offsetS.length).filter(second -> !Float.isNaN(offsetS[second]));
  }
}
