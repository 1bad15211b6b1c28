package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.math.SeededRandom;

/**
 * Puts particles where the latest ranges point: all at a cold start, some when the track is off.
 */
final class Acquisition {
  private static final int CHALLENGERS = 24;
  private static final int FEWEST_RANGES = 3;
  private static final double START_EXPONENT = 0.5;

  /** The prior odds that the track is lost. */
  private static final double LOST_LOG_ODDS = -9;

  private static final double LEAST_CHALLENGE = 0.002;
  private static final double MOST_CHALLENGE = 0.5;

  private Acquisition() {}

  static void start(Particles particles, RangeWindow window, SeededRandom random) {
    Mean before = Mean.of(particles);
    window.search(particles.x, particles.y, random);
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < Particles.COUNT; i++) {
      MotionModel.randomise(particles, i, random);
      particles.offsetM[i] = (float) before.offsetM();
      particles.scale[i] = (float) before.scale();
      particles.weight[i] = (float) window.score(particles.x[i], particles.y[i]);
      best = Math.max(best, particles.weight[i]);
    }
    // The search has already favoured likely places, so their likelihood counts only in part.
    for (int i = 0; i < Particles.COUNT; i++) {
      particles.weight[i] = (float) FastMath.exp(START_EXPONENT * (particles.weight[i] - best));
    }
    particles.normalise();
  }

  /**
   * Searches afresh, and gives places that explain the ranges far better than the track a share of
   * the weight. Later ranges then decide.
   */
  static void challenge(Particles particles, Fix fix, RangeWindow window, SeededRandom random) {
    if (window.size() < FEWEST_RANGES) {
      return;
    }
    double[] xs = new double[CHALLENGERS];
    double[] ys = new double[CHALLENGERS];
    window.search(xs, ys, random);
    double held = window.score(fix.x(), fix.y());
    double[] odds = new double[CHALLENGERS];
    double total = 0;
    for (int i = 0; i < CHALLENGERS; i++) {
      odds[i] = FastMath.exp(LOST_LOG_ODDS + window.score(xs[i], ys[i]) - held) / CHALLENGERS;
      total += odds[i];
    }
    double share = Math.min(total / (1 + total), MOST_CHALLENGE);
    if (share < LEAST_CHALLENGE) {
      return;
    }
    particles.resample(random);
    int count = (int) Math.max(CHALLENGERS, share * Particles.COUNT);
    double weight = share / (1 - share) * (Particles.COUNT - count) / count / Particles.COUNT;
    int source = 0;
    double passed = odds[0];
    for (int k = 0; k < count; k++) {
      while (source < CHALLENGERS - 1 && passed < (k + 0.5) / count * total) {
        passed += odds[++source];
      }
      int i = k * Particles.COUNT / count;
      particles.x[i] = xs[source];
      particles.y[i] = ys[source];
      particles.weight[i] = (float) weight;
      MotionModel.randomise(particles, i, random);
    }
    particles.normalise();
  }
}
