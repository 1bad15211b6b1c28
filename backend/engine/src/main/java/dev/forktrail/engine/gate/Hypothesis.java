package dev.forktrail.engine.gate;

import org.jspecify.annotations.Nullable;

/** One cell of the chain: all the histories that led to about this position at this speed. */
final class Hypothesis {
  /** The likeliest history, newest first. */
  record History(long step, double positionM, double speedMps, @Nullable History before) {}

  final int route;
  final int speed;

  /** Histories that began in different parts of the lane never merge. */
  final int origin;

  double weight;
  double positionM;
  double startM;

  /** By link, the RSSI that the tag would have 1 m from the antenna: the mean of its posterior. */
  final double[] levelsDbm;

  @Nullable History history;
  private double heaviestPart;

  Hypothesis(int route, int speed, int origin, double[] levelsDbm) {
    this.route = route;
    this.speed = speed;
    this.origin = origin;
    this.levelsDbm = levelsDbm;
  }

  /** Takes in a share of a hypothesis of the step before, by matching means. */
  void absorb(Hypothesis parent, double part, double atM) {
    weight += part;
    double share = part / weight;
    positionM += share * (atM - positionM);
    startM += share * (parent.startM - startM);
    for (int link = 0; link < levelsDbm.length; link++) {
      levelsDbm[link] += share * (parent.levelsDbm[link] - levelsDbm[link]);
    }
    if (part > heaviestPart) {
      heaviestPart = part;
      history = parent.history;
    }
  }
}
