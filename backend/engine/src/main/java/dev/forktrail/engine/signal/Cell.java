package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What the survey expects in one small square of floor. */
final class Cell {
  private static final double HEARING_WIDTH_SPACINGS = 1.25;

  /** No access point is ever sure to be heard, nor sure not to be. */
  private static final double LEAST_CHANCE = 0.03;

  private static final double MOST_CHANCE = 0.91;
  private static final double LOG_SURE_SILENCE = FastMath.log(1 - LEAST_CHANCE);
  private static final double LEAST_LOG_ODDS = FastMath.log(LEAST_CHANCE) - LOG_SURE_SILENCE;

  /** The log chance of hearing nothing, against a cell where nothing is expected. */
  final double logSilence;

  /** The indices of the access points that are heard around here, rising. */
  private final int[] heard;

  private final float[] logOdds;
  private final float[] corrections;

  Cell(Point centre, Spots spots, Smoothing smoothing, List<Transmitter> transmitters) {
    List<Spot> near = spots.within(centre, smoothing.reachM(0));
    BitSet indices = new BitSet();
    near.forEach(spot -> spot.links().forEach(link -> indices.set(link.transmitter.index)));
    heard = indices.stream().toArray();
    logOdds = new float[heard.length];
    corrections = new float[heard.length * Spot.CHANNELS];
    for (int scale = 0; scale < Smoothing.SCALES; scale++) {
      smoothing.gather(centre, scale, near);
      for (int i = 0; i < corrections.length; i++) {
        Transmitter transmitter = transmitters.get(heard[i / Spot.CHANNELS]);
        corrections[i] += (float) smoothing.correction(transmitter, i % Spot.CHANNELS);
      }
    }
    logSilence = fitChances(centre, near, HEARING_WIDTH_SPACINGS * spots.spacingM);
  }

  int size() {
    return heard.length;
  }

  /** Negative for an access point that was never heard around here. */
  int find(Transmitter transmitter) {
    return Arrays.binarySearch(heard, transmitter.index);
  }

  double logOddsOfHearing(int found) {
    return found < 0 ? LEAST_LOG_ODDS : logOdds[found];
  }

  double correction(int found, int channel) {
    return found < 0 ? 0 : corrections[found * Spot.CHANNELS + channel];
  }

  private double fitChances(Point centre, List<Spot> near, double widthM) {
    double[] shares = new double[heard.length];
    double total = 0;
    for (Spot spot : near) {
      double widths = spot.at().distanceTo(centre) / widthM;
      if (widths < 3.5) {
        double weight = FastMath.exp(-0.5 * widths * widths);
        total += weight;
        spot.links().forEach(link -> shares[find(link.transmitter)] += weight * link.heardShare);
      }
    }
    double silence = 0;
    for (int i = 0; i < heard.length; i++) {
      double chance = FastMath.clamp(shares[i] / total, LEAST_CHANCE, MOST_CHANCE);
      logOdds[i] = (float) FastMath.log(chance / (1 - chance));
      silence += FastMath.log(1 - chance) - LOG_SURE_SILENCE;
    }
    return silence;
  }
}
