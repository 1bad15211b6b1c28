package dev.forktrail.engine.gate;

import dev.forktrail.engine.site.Antenna;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A hidden Markov chain over route, position and speed, run forward with pruning. Phase scores the
 * radial speed of a state and the antenna's pattern its RSSI. Each link's unknown level is a Kalman
 * filter within the state, so neither tags nor gates need calibration.
 */
final class LaneChain {
  private static final double CELL_M = 0.4;
  private static final int CELLS = (int) ((Profile.LAST_M - Profile.FIRST_M) / CELL_M) + 1;
  private static final int ORIGINS = 3;

  /** A hypothesis this much less likely than the best is dropped. */
  private static final double PRUNE = 1e-4;

  /** In a longer silence the subject must have stood somewhere. */
  private static final int MAX_SILENT_STEPS = 15;

  private static final double MISSED_IN_BEAM = 0.8;
  private static final double OVERRUN = 0.01;
  private static final double BEAM_DB = 10;
  private static final double STILL_AT_FIRST = 10;
  private static final double LEVEL_VARIANCE_DB2 = 7 * 7;
  private static final double LEVEL_DRIFT_DB2 = 0.3;
  private static final double FADING_DB2 = 3.2 * 3.2;

  /** How far from the door post a tag passes is unknown, and matters much to a side antenna. */
  private static final double SIDE_FADING_DB2 = 7 * 7;

  private final Layout layout;
  private final boolean arrived;
  private final List<Route> routes;
  private final double[] levelVariances;
  private List<Hypothesis> beam = new ArrayList<>();
  private long step;

  /** A subject that has arrived came out of silence; any other was already in the beam. */
  LaneChain(Layout layout, Subject subject, boolean arrived) {
    this.arrived = arrived;
    this.layout = layout;
    routes = layout.routesOf(subject);
    levelVariances = new double[layout.linksOf(subject)];
    Arrays.fill(levelVariances, LEVEL_VARIANCE_DB2);
  }

  static double fadingDb2(Antenna antenna) {
    return antenna.mount() == Antenna.Mount.SIDE ? SIDE_FADING_DB2 : FADING_DB2;
  }

  List<Hypothesis> hypotheses() {
    return beam;
  }

  /** Takes the next step in which the subject was heard. */
  void advance(Step heard) {
    if (beam.isEmpty()) {
      spread();
    } else {
      long gap = heard.index() - step;
      long silent = Math.min(gap - 1, MAX_SILENT_STEPS);
      for (long i = 1; i <= silent; i++) {
        move();
        weighSilence();
        prune(step + gap * i / (silent + 1));
      }
      move();
    }
    step = heard.index();
    heard.sightings().forEach(this::weigh);
    prune(step);
  }

  private void spread() {
    double[] levels = new double[levelVariances.length];
    Arrays.fill(levels, layout.expectedLevelDbm);
    for (int route = 0; route < routes.size(); route++) {
      for (int cell = 0; cell < CELLS; cell++) {
        double positionM = Profile.FIRST_M + (cell + 0.5) * CELL_M;
        if (!routes.get(route).contains(positionM)) {
          continue;
        }
        int origin = routes.get(route).through() ? Estimate.originOf(positionM) : 0;
        // Every other speed will do: the next step fills in the rest.
        for (int speed = Speeds.STILL % 2; speed < Speeds.COUNT; speed += 2) {
          Hypothesis first = new Hypothesis(route, speed, origin, levels.clone());
          first.weight = prior(routes.get(route), positionM, speed);
          first.positionM = positionM;
          first.startM = positionM;
          beam.add(first);
        }
      }
    }
  }

  private double prior(Route route, double positionM, int speed) {
    return route.prior()
        * (arrived
            ? route.unheard(positionM, -Speeds.mps(speed))
            : speed == Speeds.STILL ? STILL_AT_FIRST : 1);
  }

  private void move() {
    Hypothesis[][] cells = new Hypothesis[routes.size() * ORIGINS * CELLS][];
    List<Hypothesis> next = new ArrayList<>(2 * beam.size());
    for (Hypothesis parent : beam) {
      double[] chances = Speeds.CHANCE[parent.speed];
      for (int rank = 0; rank < Speeds.COUNT && parent.weight * chances[rank] > PRUNE / 2; rank++) {
        int speed = Speeds.NEXT[parent.speed][rank];
        double part = parent.weight * chances[rank];
        double travelM = (Speeds.mps(parent.speed) + Speeds.mps(speed)) / 2 * Step.SECONDS;
        double atM = parent.positionM + travelM;
        if (!routes.get(parent.route).contains(atM)) {
          // It halts at the end of the line, at a price, so that some hypothesis always lives on.
          atM = parent.positionM;
          speed = Speeds.STILL;
          part *= OVERRUN;
        }
        int cell =
            (parent.route * ORIGINS + parent.origin) * CELLS
                + (int) ((atM - Profile.FIRST_M) / CELL_M);
        if (cells[cell] == null) {
          cells[cell] = new Hypothesis[Speeds.COUNT];
        }
        Hypothesis child = cells[cell][speed];
        if (child == null) {
          child =
              new Hypothesis(parent.route, speed, parent.origin, new double[levelVariances.length]);
          cells[cell][speed] = child;
          next.add(child);
        }
        child.absorb(parent, part, atM);
      }
    }
    beam = next;
  }

  private void weigh(Sighting sighting) {
    boolean hasLevel = !Double.isNaN(sighting.rssiDbm);
    double variance =
        levelVariances[sighting.link] + fadingDb2(layout.antennas.get(sighting.antenna));
    double gain = levelVariances[sighting.link] / variance;
    double lateS = sighting.timeS - Step.middleS(step);
    for (Hypothesis state : beam) {
      Route route = routes.get(state.route);
      Profile profile = route.profiles().get(sighting.antenna);
      double speedMps = Speeds.mps(state.speed);
      double atM = state.positionM + route.offsetM(sighting.tag) + speedMps * lateS;
      state.weight *= sighting.phaseLikelihood(speedMps * profile.radialShare(atM));
      if (hasLevel) {
        double errorDb = sighting.rssiDbm + profile.lossDb(atM) - state.levelsDbm[sighting.link];
        state.weight *= Sighting.levelLikelihood(errorDb, variance);
        state.levelsDbm[sighting.link] += gain * errorDb;
      }
    }
    if (hasLevel) {
      levelVariances[sighting.link] = levelVariances[sighting.link] * (1 - gain) + LEVEL_DRIFT_DB2;
    }
  }

  private void weighSilence() {
    for (Hypothesis state : beam) {
      if (routes.get(state.route).profiles().get(0).belowPeakDb(state.positionM) < BEAM_DB) {
        state.weight *= MISSED_IN_BEAM;
      }
    }
  }

  /** Leaves the best hypothesis with a weight of 1. */
  private void prune(long atStep) {
    double best = 0;
    for (Hypothesis state : beam) {
      best = Math.max(best, state.weight);
    }
    List<Hypothesis> kept = new ArrayList<>(beam.size());
    for (Hypothesis state : beam) {
      state.weight /= best;
      if (state.weight > PRUNE) {
        state.history =
            new Hypothesis.History(atStep, state.positionM, Speeds.mps(state.speed), state.history);
        kept.add(state);
      }
    }
    beam = kept;
  }
}
