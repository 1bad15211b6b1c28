package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Integrates a likelihood, coarse to fine, at a cost that does not grow with the site. */
final class Search {
  private static final double MOST_POINTS = 600;
  private static final int FEWEST_POINTS = 64;
  private static final int MOST_ROUNDS = 4;

  /** Places this far below the best, in log-likelihood, carry no weight. */
  private static final double NEGLIGIBLE = 7;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final List<Point> points;
  private final double[] logs;
  private final int best;

  private Search(Likelihood likelihood, List<Point> points) {
    this.points = points;
    logs = new double[points.size()];
    int highest = -1;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = likelihood.logAt(points.get(i).x(), points.get(i).y());
      if (logs[i] > (highest < 0 ? Double.NEGATIVE_INFINITY : logs[highest])) {
        highest = i;
      }
    }
    best = highest;
  }

  /** The mean and covariance of the place; null when no place fits. */
  static @Nullable Place run(Likelihood likelihood, double timeS) {
    Search search = new Search(likelihood, likelihood.seeds());
    if (search.best < 0) {
      return null;
    }
    double stepM = likelihood.seedReachM();
    double areaM2 = Double.POSITIVE_INFINITY;
    double grainM2 = likelihood.grainM() * likelihood.grainM();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Envelope box = search.likelyBox(stepM);
      if (box.getArea() > areaM2 / 3) {
        break;
      }
      areaM2 = box.getArea();
      int count = (int) FastMath.clamp(areaM2 / grainM2, FEWEST_POINTS, MOST_POINTS);
      Search finer = new Search(likelihood, spread(box, count));
      // Likely places that lie far apart can slip through the lattice; the seeds then stand.
      if (finer.best < 0 || finer.logs[finer.best] < search.logs[search.best] - NEGLIGIBLE) {
        break;
      }
      search = finer;
      stepM = Math.sqrt(areaM2 / count);
      if (count < MOST_POINTS) {
        break;
      }
    }
    Point peak = search.points.get(search.best);
    return likelihood.fitsAt(peak.x(), peak.y()) ? search.place(timeS, stepM * stepM / 12) : null;
  }

  /** A Fibonacci lattice: unlike a grid, it cannot fall in step with rows of racks. */
  static List<Point> spread(Envelope box, int count) {
    List<Point> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      double turns = 0.5 + i * GOLDEN_RATIO;
      points.add(
          new Point(
              box.getMinX() + box.getWidth() * (i + 0.5) / count,
              box.getMinY() + box.getHeight() * (turns - Math.floor(turns))));
    }
    return points;
  }

  private Envelope likelyBox(double marginM) {
    Envelope box = new Envelope();
    for (int i = 0; i < logs.length; i++) {
      if (logs[i] > logs[best] - NEGLIGIBLE) {
        box.expandToInclude(points.get(i).x(), points.get(i).y());
      }
    }
    box.expandBy(marginM);
    return box;
  }

  private Place place(double timeS, double addedVarianceM2) {
    Moments moments = new Moments();
    for (int i = 0; i < logs.length; i++) {
      moments.add(points.get(i).x(), points.get(i).y(), FastMath.exp(logs[i] - logs[best]));
    }
    return moments.place(timeS, addedVarianceM2);
  }
}
