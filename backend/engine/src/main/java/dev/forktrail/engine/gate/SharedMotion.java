package dev.forktrail.engine.gate;

import java.util.ArrayList;
import java.util.List;

/**
 * How well a tag's reads fit riding along a leader's path at a fixed distance.
 *
 * @param logOdds against the tag standing still
 */
record SharedMotion(double logOdds, double offsetM) {
  /** From a forklift's tags to the far end of its load. */
  static final double REACH_M = 3.5;

  private static final double OFFSET_STEP_M = 0.25;
  private static final double USUAL_OFFSET_M = 1.5;

  static SharedMotion of(Trail tag, Path leader, Layout layout) {
    List<Sighting> sightings = new ArrayList<>();
    List<Path.Point> places = new ArrayList<>();
    for (Step step : tag.steps()) {
      for (Sighting sighting : step.sightings()) {
        if (sighting.timeS > leader.first().timeS() - 2 * Review.LEFT_S
            && sighting.timeS < leader.last().timeS() + 2 * Review.LEFT_S) {
          sightings.add(sighting);
          places.add(leader.at(sighting.timeS));
        }
      }
    }
    List<Route> routes = layout.routesOf(tag.subject);
    List<Path.Point> standing = places.stream().map(at -> new Path.Point(0, 0, 0)).toList();
    double still = logLikelihood(sightings, standing, 0, routes.get(0), layout);
    SharedMotion best = new SharedMotion(Double.NEGATIVE_INFINITY, 0);
    for (Route route : routes.stream().filter(one -> one.through() && one.contains(0)).toList()) {
      for (double offsetM = -REACH_M; offsetM <= REACH_M; offsetM += OFFSET_STEP_M) {
        double unusualM = Math.max(0, Math.abs(offsetM) - USUAL_OFFSET_M);
        double logOdds =
            logLikelihood(sightings, places, offsetM, route, layout) - still - unusualM * unusualM;
        if (logOdds > best.logOdds) {
          best = new SharedMotion(logOdds, offsetM);
        }
      }
    }
    return best;
  }

  private static double logLikelihood(
      List<Sighting> sightings,
      List<Path.Point> places,
      double offsetM,
      Route route,
      Layout layout) {
    double[] levels = new double[sightings.size()];
    double[] sums = new double[layout.antennas.size()];
    int[] counts = new int[sums.length];
    for (int i = 0; i < levels.length; i++) {
      Sighting sighting = sightings.get(i);
      Profile profile = route.profiles().get(sighting.antenna);
      levels[i] = sighting.rssiDbm + profile.lossDb(places.get(i).positionM() + offsetM);
      if (!Double.isNaN(levels[i])) {
        sums[sighting.antenna] += levels[i];
        counts[sighting.antenna]++;
      }
    }
    double log = 0;
    double product = 1;
    for (int i = 0; i < levels.length; i++) {
      Sighting sighting = sightings.get(i);
      Path.Point place = places.get(i);
      double share =
          route.profiles().get(sighting.antenna).radialShare(place.positionM() + offsetM);
      product *= sighting.phaseLikelihood(place.speedMps() * share);
      if (!Double.isNaN(levels[i])) {
        product *=
            Sighting.levelLikelihood(
                levels[i] - sums[sighting.antenna] / counts[sighting.antenna],
                LaneChain.fadingDb2(layout.antennas.get(sighting.antenna)));
      }
      if (product < 1e-200) {
        log += StrictMath.log(product);
        product = 1;
      }
    }
    return log + StrictMath.log(product);
  }
}
