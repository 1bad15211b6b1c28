package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.AccessPoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A surveyed access point, and the trend of its readings with distance where its place is known.
 */
final class Transmitter {
  private static final double USUAL_PHONE_HEIGHT_M = 1.5;

  /** By channel: dB per unit of log distance, and metres per metre. */
  private static final double[] USUAL_SLOPE = {-9, 1};

  final int index;
  final List<Spot.Link> links = new ArrayList<>();

  /** By channel: the variance of one reading about the map; NaN for a channel never surveyed. */
  final double[] variances = {Double.NaN, Double.NaN};

  private final @Nullable AccessPoint placed;
  private final double[] levels = new double[Spot.CHANNELS];
  private final double[] slopes = new double[Spot.CHANNELS];

  Transmitter(int index, @Nullable AccessPoint placed) {
    this.index = index;
    this.placed = placed;
  }

  double trend(int channel, double x, double y) {
    return levels[channel] + slopes[channel] * distance(channel, x, y);
  }

  /** A straight line, held near the usual slope when the spots are few or equally far. */
  void fitTrend(int channel) {
    Moments line = new Moments();
    int count = 0;
    for (Spot.Link link : links) {
      if (!Double.isNaN(link.means[channel])) {
        line.add(distance(channel, link.at.x(), link.at.y()), link.means[channel], 1);
        count++;
      }
    }
    if (count > 0) {
      Place fit = line.place(0, 0);
      slopes[channel] =
          (count * fit.covarianceM2() + USUAL_SLOPE[channel]) / (count * fit.varianceXM2() + 1);
      levels[channel] = fit.y() - slopes[channel] * fit.x();
    }
    for (Spot.Link link : links) {
      link.residuals[channel][0] = link.means[channel] - trend(channel, link.at.x(), link.at.y());
    }
  }

  /** Metres for ranges, and their logarithm for signal strength. */
  private double distance(int channel, double x, double y) {
    if (placed == null) {
      return 0;
    }
    double dx = x - placed.position().x();
    double dy = y - placed.position().y();
    double dz = placed.heightM() - USUAL_PHONE_HEIGHT_M;
    double squareM2 = dx * dx + dy * dy + dz * dz;
    return channel == Spot.RANGE ? Math.sqrt(squareM2) : 0.5 * FastMath.log(squareM2 + 1);
  }
}
