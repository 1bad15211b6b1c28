package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Interpolates what the trends leave by successive corrections (Barnes): each narrower Gaussian
 * kernel smooths what the wider ones left. It is close to kriging, in linear time.
 */
final class Smoothing {
  static final int SCALES = 3;

  /** In spot spacings. */
  private static final double[] WIDTHS = {3, 1.2, 0.6};

  /** A weight of "no correction" in each mean, so that a lone spot is not taken at its word. */
  private static final double[] DOUBTS = {0.02, 0.3, 1};

  private static final double REACH_WIDTHS = 2.7;

  /** How many spots' worth of the whole survey's error each access point starts with. */
  private static final double POOLED_SPOTS = 5;

  /** By channel; a survey of a few spots shows less error than there is. */
  private static final double[] LEAST_VARIANCE = {4, 0.09};

  private final Spots spots;
  private final double[] sums;
  private final double[] weights;

  Smoothing(Spots spots, List<Transmitter> transmitters) {
    this.spots = spots;
    sums = new double[transmitters.size() * Spot.CHANNELS];
    weights = new double[sums.length];
    for (int channel = 0; channel < Spot.CHANNELS; channel++) {
      for (Transmitter transmitter : transmitters) {
        transmitter.fitTrend(channel);
      }
    }
    fitVariances(transmitters, fitResiduals());
  }

  double reachM(int scale) {
    return REACH_WIDTHS * WIDTHS[scale] * spots.spacingM;
  }

  /** Prepares {@link #correction} for one place and scale, from the spots around it. */
  void gather(Point at, int scale, List<Spot> near) {
    for (Spot spot : near) {
      for (Spot.Link link : spot.links()) {
        int first = slot(link.transmitter, 0);
        Arrays.fill(sums, first, first + Spot.CHANNELS, 0);
        Arrays.fill(weights, first, first + Spot.CHANNELS, DOUBTS[scale]);
      }
    }
    for (Spot spot : near) {
      double widths = spot.at().distanceTo(at) / (WIDTHS[scale] * spots.spacingM);
      if (widths > REACH_WIDTHS) {
        continue;
      }
      double weight = FastMath.exp(-0.5 * widths * widths);
      for (Spot.Link link : spot.links()) {
        for (int channel = 0; channel < Spot.CHANNELS; channel++) {
          if (!Double.isNaN(link.means[channel])) {
            sums[slot(link.transmitter, channel)] += weight * link.residuals[channel][scale];
            weights[slot(link.transmitter, channel)] += weight;
          }
        }
      }
    }
  }

  double correction(Transmitter transmitter, int channel) {
    return sums[slot(transmitter, channel)] / weights[slot(transmitter, channel)];
  }

  /** Returns each spot's errors, link by link and channel by channel, when it is left out. */
  private double[][] fitResiduals() {
    double[][] leftOut = new double[spots.all.size()][];
    for (int scale = 0; scale < SCALES; scale++) {
      for (int s = 0; s < leftOut.length; s++) {
        Spot spot = spots.all.get(s);
        if (scale == 0) {
          leftOut[s] = new double[spot.links().size() * Spot.CHANNELS];
        }
        gather(spot.at(), scale, spots.within(spot.at(), reachM(scale)));
        for (int i = 0; i < leftOut[s].length; i++) {
          Spot.Link link = spot.links().get(i / Spot.CHANNELS);
          int channel = i % Spot.CHANNELS;
          int slot = slot(link.transmitter, channel);
          double own = link.residuals[channel][scale];
          leftOut[s][i] += (scale == 0 ? own : 0) - (sums[slot] - own) / (weights[slot] - 1);
          if (scale + 1 < SCALES) {
            link.residuals[channel][scale + 1] = own - correction(link.transmitter, channel);
          }
        }
      }
    }
    return leftOut;
  }

  private void fitVariances(List<Transmitter> transmitters, double[][] leftOut) {
    double[] squares = new double[sums.length];
    double[] counts = new double[sums.length];
    double[] allSquares = new double[Spot.CHANNELS];
    double[] allCounts = new double[Spot.CHANNELS];
    for (int s = 0; s < leftOut.length; s++) {
      for (int i = 0; i < leftOut[s].length; i++) {
        double square = leftOut[s][i] * leftOut[s][i];
        int channel = i % Spot.CHANNELS;
        if (!Double.isNaN(square)) {
          int slot = slot(spots.all.get(s).links().get(i / Spot.CHANNELS).transmitter, channel);
          squares[slot] += square;
          counts[slot]++;
          allSquares[channel] += square;
          allCounts[channel]++;
        }
      }
    }
    for (int slot = 0; slot < counts.length; slot++) {
      int channel = slot % Spot.CHANNELS;
      if (counts[slot] > 0) {
        double pooled = POOLED_SPOTS * allSquares[channel] / allCounts[channel];
        double ofMap = (squares[slot] + pooled) / (counts[slot] + POOLED_SPOTS);
        transmitters.get(slot / Spot.CHANNELS).variances[channel] =
            Math.max(LEAST_VARIANCE[channel], ofMap + spots.noiseVariance(channel));
      }
    }
  }

  private static int slot(Transmitter transmitter, int channel) {
    return transmitter.index * Spot.CHANNELS + channel;
  }
}
