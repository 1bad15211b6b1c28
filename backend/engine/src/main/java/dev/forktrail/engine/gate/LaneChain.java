package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.Arrays;
import java.util.List;

/**
 * A hidden Markov chain over route, position and speed, run forward with pruning. Phase scores the
 * radial speed of a state and the antenna's pattern its RSSI. Each link's unknown level is a Kalman
 * filter within the state, so neither tags nor gates need calibration.
 */
final class LaneChain {
  /**
   * The histories to weigh.
   *
   * @param heading 1 or -1 for those that never move the other way, 0 for all
   * @param phaseSign 1 if phase falls as distance grows, else -1
   */
  record Scope(List<Route> routes, int heading, int phaseSign) {}

  private static final double CELL_M = 0.4;
  private static final int CELLS = (int) ((Profile.LAST_M - Profile.FIRST_M) / CELL_M) + 1;
  private static final int ORIGINS = 3;

  /** A hypothesis this much less likely than the best is dropped. */
  private static final double PRUNE = 1e-4;

  /** With the heading known, little hangs on the unlikely ones. */
  private static final double PRUNE_WITH_HEADING = 1e-3;

  /** In a longer silence the subject must have stood somewhere. */
  private static final int MAX_SILENT_STEPS = 15;

  /** Far from the antenna, fading can get the true position pruned. A rare slip wins it back. */
  private static final double SLIP = 0.005;

  private static final double SLIP_M = 0.6;
  private static final double MISSED_IN_BEAM = 0.8;
  private static final double MISSED_OVERHEAD = 0.4;
  private static final double OVERRUN = 0.01;
  private static final double BEAM_DB = 10;
  private static final double STILL_AT_FIRST = 10;
  private static final double LEVEL_VARIANCE_DB2 = 7 * 7;
  private static final double LEVEL_DRIFT_DB2 = 0.3;
  private static final double FADING_DB2 = 3.2 * 3.2;

  /** How far from the door post a tag passes is unknown, and matters much to a side antenna. */
  private static final double SIDE_FADING_DB2 = 7 * 7;

  private final Layout layout;
  private final Scope scope;
  private final Route[] routes;
  private final double prune;
  private final double[] levelVariances;
  private final History history = new History();

  /** By cell, one more than the index of its hypothesis in the beam that is being built. */
  private final int[] occupant;

  private Beam beam;
  private Beam spare;
  private double logScale;
  private long step;

  /** A subject that has arrived came out of silence; any other was already in the beam. */
  LaneChain(Layout layout, Subject subject, Scope scope, List<Step> steps, boolean arrived) {
    this.layout = layout;
    this.scope = scope;
    routes = scope.routes.toArray(Route[]::new);
    prune = scope.heading == 0 ? PRUNE : PRUNE_WITH_HEADING;
    levelVariances = new double[layout.linksOf(subject)];
    Arrays.fill(levelVariances, LEVEL_VARIANCE_DB2);
    occupant = new int[routes.length * ORIGINS * CELLS * Speeds.COUNT];
    beam = new Beam(levelVariances.length);
    spare = new Beam(levelVariances.length);
    spread(arrived);
    long overheadStep = Long.MAX_VALUE;
    for (int i = 0; i < steps.size(); i++) {
      if (i > 0) {
        moveTo(steps.get(i).index());
      }
      step = steps.get(i).index();
      steps.get(i).sightings().forEach(this::weigh);
      if (steps.get(i).heardOverhead()) {
        overheadStep = step;
      } else if (subject.forklift() && overheadStep < step - 1) {
        // A side antenna hears both sides alike; that the overhead one is silent tells them apart.
        weighSilence(MISSED_OVERHEAD);
      }
      keep(step);
    }
  }

  static double fadingDb2(Antenna antenna) {
    return antenna.mount() == Antenna.Mount.SIDE ? SIDE_FADING_DB2 : FADING_DB2;
  }

  Beam beam() {
    return beam;
  }

  /** The log of the factor by which the beam's weights fall short of likelihoods. */
  double logScale() {
    return logScale;
  }

  Route routeOf(int hypothesis) {
    return routes[beam.track[hypothesis] / ORIGINS];
  }

  Path pathOf(int hypothesis) {
    return new Path(history.leadingTo(hypothesis), routeOf(hypothesis).through());
  }

  private void spread(boolean arrived) {
    for (int index = 0; index < routes.length; index++) {
      Route route = routes[index];
      for (int cell = 0; cell < CELLS; cell++) {
        double positionM = Profile.FIRST_M + (cell + 0.5) * CELL_M;
        int track = index * ORIGINS + (route.through() ? Estimate.originOf(positionM) : 0);
        // Every other speed will do: the next step fills in the rest.
        for (int speed = Speeds.STILL % 2; speed < Speeds.COUNT; speed += 2) {
          double weight =
              arrived
                  ? route.unheard(positionM, -Speeds.mps(speed))
                  : speed == Speeds.STILL ? STILL_AT_FIRST : 1;
          if (route.contains(positionM) && allows(speed)) {
            int first = beam.add(track, speed);
            beam.weight[first] = route.prior() * weight;
            beam.positionM[first] = positionM;
            beam.startM[first] = positionM;
          }
        }
      }
    }
    Arrays.fill(beam.levelDbm, layout.expectedLevelDbm);
  }

  private boolean allows(int speed) {
    return (speed - Speeds.STILL) * scope.heading >= 0;
  }

  private void moveTo(long heard) {
    long gap = heard - step;
    long silent = Math.min(gap - 1, MAX_SILENT_STEPS);
    for (long i = 1; i <= silent; i++) {
      move();
      weighSilence(MISSED_IN_BEAM);
      keep(step + gap * i / (silent + 1));
    }
    move();
  }

  private void move() {
    Beam next = spare;
    next.size = 0;
    for (int parent = 0; parent < beam.size; parent++) {
      branch(parent, next);
    }
    for (int child = 0; child < next.size; child++) {
      occupant[next.cell[child]] = 0;
      next.positionM[child] /= next.weight[child];
      next.inherit(child, beam, next.parent[child]);
    }
    spare = beam;
    beam = next;
  }

  private void branch(int parent, Beam next) {
    int from = beam.speed[parent];
    double weight = beam.weight[parent];
    double[] chances = Speeds.CHANCE[from];
    Route route = routeOf(parent);
    for (int rank = 0; rank < Speeds.COUNT && weight * chances[rank] > prune / 2; rank++) {
      int speed = Speeds.NEXT[from][rank];
      if (!allows(speed)) {
        continue;
      }
      double part = weight * chances[rank];
      double atM =
          beam.positionM[parent] + (Speeds.mps(from) + Speeds.mps(speed)) * (Step.SECONDS / 2);
      if (!route.contains(atM)) {
        // It halts at the end of the line, at a price, so that some hypothesis always lives on.
        atM = beam.positionM[parent];
        speed = Speeds.STILL;
        part *= OVERRUN;
      }
      reach(next, parent, speed, atM, part);
    }
    double slip = weight * SLIP;
    for (int side = -1; side <= 1 && slip > prune / 2; side += 2) {
      double atM = beam.positionM[parent] + Speeds.mps(from) * Step.SECONDS + side * SLIP_M;
      if (from != Speeds.STILL && route.contains(atM)) {
        reach(next, parent, from, atM, slip);
      }
    }
  }

  private void reach(Beam next, int parent, int speed, double atM, double part) {
    int track = beam.track[parent];
    int cell =
        (track * CELLS + (int) ((atM - Profile.FIRST_M) * (1 / CELL_M))) * Speeds.COUNT + speed;
    int child = occupant[cell] - 1;
    if (child < 0) {
      child = next.add(track, speed);
      next.cell[child] = cell;
      occupant[cell] = child + 1;
    }
    next.weight[child] += part;
    next.positionM[child] += part * atM;
    if (part > next.parentWeight[child]) {
      next.parentWeight[child] = part;
      next.parent[child] = parent;
    }
  }

  private void weigh(Sighting sighting) {
    boolean hasLevel = !Double.isNaN(sighting.rssiDbm);
    double variance =
        levelVariances[sighting.link] + fadingDb2(layout.antennas.get(sighting.antenna));
    double gain = levelVariances[sighting.link] / variance;
    double lateS = sighting.timeS - Step.middleS(step);
    Profile[] profiles = new Profile[routes.length];
    double[] offsetsM = new double[routes.length];
    for (int route = 0; route < routes.length; route++) {
      profiles[route] = routes[route].profiles().get(sighting.antenna);
      offsetsM[route] = routes[route].offsetM(sighting.tag);
    }
    for (int i = 0; i < beam.size; i++) {
      int route = beam.track[i] / ORIGINS;
      double speedMps = Speeds.mps(beam.speed[i]);
      int cell = Profile.cell(beam.positionM[i] + offsetsM[route] + speedMps * lateS);
      double likelihood =
          sighting.phaseLikelihood(scope.phaseSign * speedMps * profiles[route].radialShare(cell));
      if (hasLevel) {
        int level = i * beam.links + sighting.link;
        double errorDb = sighting.rssiDbm + profiles[route].lossDb(cell) - beam.levelDbm[level];
        likelihood *= Sighting.levelLikelihood(errorDb, variance);
        beam.levelDbm[level] += gain * errorDb;
      }
      beam.weight[i] *= likelihood;
    }
    if (hasLevel) {
      levelVariances[sighting.link] = levelVariances[sighting.link] * (1 - gain) + LEVEL_DRIFT_DB2;
    }
  }

  private void weighSilence(double chanceInBeam) {
    for (int i = 0; i < beam.size; i++) {
      if (routeOf(i).profiles().get(0).belowPeakDb(beam.positionM[i]) < BEAM_DB) {
        beam.weight[i] *= chanceInBeam;
      }
    }
  }

  private void keep(long atStep) {
    logScale += StrictMath.log(beam.prune(prune));
    history.add(atStep, beam);
  }
}
