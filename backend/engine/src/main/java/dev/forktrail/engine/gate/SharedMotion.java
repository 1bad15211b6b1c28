package dev.forktrail.engine.gate;

import java.util.ArrayList;
import java.util.List;

/**
 * How well a tag's reads fit riding along a leader's path at a fixed distance.
 *
 * @param logOdds against the tag standing still
 * @param logLikelihood on the chain's scale, where a perfect sighting scores 0
 * @param sightings how many fell within the leader's pass
 */
record SharedMotion(double logOdds, double logLikelihood, int sightings, double offsetM) {
  /** From a forklift's tags to the far end of its load. */
  static final double REACH_M = 3.5;

  private static final double OFFSET_STEP_M = 0.35;
  private static final double USUAL_OFFSET_M = 1.75;
  private static final double UNUSUAL_PER_M2 = 3;

  /** Forklifts drive forward more often than they reverse. */
  private static final double TRAILING = 1.5;

  static SharedMotion of(Trail tag, Estimate leader, Layout layout) {
    Path path = leader.path();
    Ride ride = new Ride(tag, path, leader.phaseSign(), layout);
    List<Route> routes = layout.lanes.ofLoads();
    double still = ride.logLikelihood(routes.get(0), 0, 0);
    double heading = path.last().positionM() - path.first().positionM();
    SharedMotion best = new SharedMotion(Double.NEGATIVE_INFINITY, 0, 0, 0);
    int reach = (int) Math.round(REACH_M / OFFSET_STEP_M);
    for (Route route : routes) {
      for (int i = -reach; i <= reach && route.through() == path.through(); i++) {
        double offsetM = i * OFFSET_STEP_M;
        double unusualM = Math.max(0, Math.abs(offsetM) - USUAL_OFFSET_M);
        double logLikelihood =
            ride.logLikelihood(route, offsetM, 1)
                - UNUSUAL_PER_M2 * unusualM * unusualM
                - (offsetM * heading < 0 ? TRAILING : 0);
        if (logLikelihood - still > best.logOdds) {
          best =
              new SharedMotion(
                  logLikelihood - still, logLikelihood, ride.sightings.size(), offsetM);
        }
      }
    }
    return best;
  }

  /** A tag's sightings, each with the leader's place at its time. */
  private static final class Ride {
    final List<Sighting> sightings = new ArrayList<>();
    private final List<Path.Point> places = new ArrayList<>();
    private final int phaseSign;
    private final double[] fadingDb2;
    private final double[] levels;

    Ride(Trail tag, Path leader, int phaseSign, Layout layout) {
      this.phaseSign = phaseSign;
      for (Step step : tag.steps()) {
        for (Sighting sighting : step.sightings()) {
          if (sighting.timeS > leader.first().timeS() - 2 * Review.LEFT_S
              && sighting.timeS < leader.last().timeS() + 2 * Review.LEFT_S) {
            sightings.add(sighting);
            places.add(leader.at(sighting.timeS));
          }
        }
      }
      fadingDb2 = layout.antennas.stream().mapToDouble(LaneChain::fadingDb2).toArray();
      levels = new double[sightings.size()];
    }

    /** A motion of 1 follows the leader, and one of 0 stands still. */
    double logLikelihood(Route route, double offsetM, int motion) {
      double[] sums = new double[fadingDb2.length];
      int[] counts = new int[sums.length];
      Product product = new Product();
      for (int i = 0; i < levels.length; i++) {
        Sighting sighting = sightings.get(i);
        Profile profile = route.profiles().get(sighting.antenna);
        int cell = Profile.cell(motion * places.get(i).positionM() + offsetM);
        double radialMps = motion * places.get(i).speedMps() * profile.radialShare(cell);
        product.times(sighting.phaseLikelihood(phaseSign * radialMps));
        levels[i] = sighting.rssiDbm + profile.lossDb(cell);
        if (!Double.isNaN(levels[i])) {
          sums[sighting.antenna] += levels[i];
          counts[sighting.antenna]++;
        }
      }
      for (int i = 0; i < levels.length; i++) {
        int antenna = sightings.get(i).antenna;
        if (!Double.isNaN(levels[i])) {
          double errorDb = levels[i] - sums[antenna] / counts[antenna];
          product.times(Sighting.levelLikelihood(errorDb, fadingDb2[antenna]));
        }
      }
      return product.log();
    }
  }

  /** A long product that takes few logarithms and never underflows. */
  private static final class Product {
    private double log;
    private double rest = 1;

    void times(double factor) {
      rest *= factor;
      if (rest < 1e-200) {
        log = log();
        rest = 1;
      }
    }

    double log() {
      return log + StrictMath.log(rest);
    }
  }
}
