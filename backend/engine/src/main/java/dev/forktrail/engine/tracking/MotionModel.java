package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.math.SeededRandom;

/**
 * How a forklift moves. Each particle has its own agility, so one set of constants serves a parked
 * and a racing vehicle. A steered particle turns with the gyroscope and does not slip sideways; a
 * free one accelerates in any direction. Particles change kind at random, so the ranges decide
 * whether the gyroscope is believed, and the free ones find the heading that it cannot give.
 */
final class MotionModel {
  private static final double VELOCITY_DECAY_S = 4;
  private static final double STEERED_DECAY_S = 20;
  private static final double TOP_SPEED_MPS = 7;
  private static final double LEAST_AGILITY = 0.07;
  private static final double MOST_AGILITY = 3;
  private static final double AGILITY_DRIFT_PER_ROOT_S = 0.17;
  private static final double AGILITY_JUMPS_PER_S = 0.005;
  private static final double STEERED_AGILITY_SHARE = 0.7;
  private static final double TO_STEERED_PER_S = 0.7;
  private static final double TO_FREE_PER_S = 0.02;
  private static final double YAW_NOISE_RAD_PER_ROOT_S = 0.018;
  private static final double YAW_SCALE_NOISE = 0.05;
  private static final double JITTER_M_PER_ROOT_S = 0.06;
  private static final double COLLISION_WEIGHT = 0.3;
  private static final double UNCOVERED_LOSS_PER_S = 0.5;

  private MotionModel() {}

  /** Gives a particle the motion of a vehicle of which nothing is known. */
  static void randomise(Particles particles, int i, SeededRandom random) {
    double angleRad = 2 * Math.PI * random.nextDouble();
    particles.axisX[i] = (float) FastMath.cos(angleRad);
    particles.axisY[i] = (float) FastMath.sin(angleRad);
    particles.agility[i] = anyAgility(random);
    particles.speedMps[i] = (float) (Math.min(particles.agility[i], 2) * random.nextGaussian());
    particles.steered[i] = random.nextInt(2) == 0;
  }

  /** Moves all particles on. {@code yawRad} is the turn meanwhile, or NaN without a gyroscope. */
  static void advance(
      Particles particles,
      double stepS,
      double yawRad,
      Surroundings surroundings,
      SeededRandom random) {
    boolean gyro = !Double.isNaN(yawRad);
    double rootS = Math.sqrt(stepS);
    double freeDecay = FastMath.exp(-stepS / VELOCITY_DECAY_S);
    double steeredDecay = FastMath.exp(-stepS / STEERED_DECAY_S);
    double yawNoiseRad = YAW_NOISE_RAD_PER_ROOT_S * rootS + YAW_SCALE_NOISE * Math.abs(yawRad);
    double uncoveredLoss = 1 - FastMath.exp(-UNCOVERED_LOSS_PER_S * stepS);
    for (int i = 0; i < Particles.COUNT; i++) {
      changeManner(particles, i, stepS, rootS, gyro, random);
      double oldVx = (double) particles.speedMps[i] * particles.axisX[i];
      double oldVy = (double) particles.speedMps[i] * particles.axisY[i];
      double kickMps = particles.agility[i] * rootS;
      if (particles.steered[i]) {
        turn(particles, i, yawRad + yawNoiseRad * random.nextGaussian());
        double change = STEERED_AGILITY_SHARE * kickMps * random.nextGaussian();
        particles.speedMps[i] = limited(particles.speedMps[i] * steeredDecay + change);
      } else {
        double vx = oldVx * freeDecay + kickMps * random.nextGaussian();
        double vy = oldVy * freeDecay + kickMps * random.nextGaussian();
        setVelocity(particles, i, vx, vy);
      }
      double speedMps = particles.speedMps[i];
      double jitterM = JITTER_M_PER_ROOT_S * rootS;
      double dx = (oldVx + speedMps * particles.axisX[i]) * stepS / 2;
      double dy = (oldVy + speedMps * particles.axisY[i]) * stepS / 2;
      dx += jitterM * random.nextGaussian();
      dy += jitterM * random.nextGaussian();
      drive(particles, i, dx, dy, surroundings.floor());
      double outsideness = surroundings.coverage().outsideness(particles.x[i], particles.y[i]);
      particles.weight[i] *= (float) (1 - uncoveredLoss * outsideness);
    }
  }

  private static void changeManner(
      Particles particles, int i, double stepS, double rootS, boolean gyro, SeededRandom random) {
    double chance = random.nextDouble();
    if (chance > 1 - AGILITY_JUMPS_PER_S * stepS) {
      particles.agility[i] = anyAgility(random);
    } else {
      double drift = FastMath.exp(AGILITY_DRIFT_PER_ROOT_S * rootS * random.nextGaussian());
      particles.agility[i] =
          (float) FastMath.clamp(particles.agility[i] * drift, LEAST_AGILITY, MOST_AGILITY);
    }
    boolean steered = particles.steered[i];
    boolean changes = chance < (steered ? TO_FREE_PER_S : TO_STEERED_PER_S) * stepS;
    particles.steered[i] = gyro && steered != changes;
  }

  private static void turn(Particles particles, int i, double angleRad) {
    double cos = FastMath.cos(angleRad);
    double sin = FastMath.sin(angleRad);
    double x = particles.axisX[i] * cos - particles.axisY[i] * sin;
    double y = particles.axisX[i] * sin + particles.axisY[i] * cos;
    // One Newton step keeps rounding from changing the length.
    double toUnit = 1.5 - 0.5 * (x * x + y * y);
    particles.axisX[i] = (float) (x * toUnit);
    particles.axisY[i] = (float) (y * toUnit);
  }

  private static void setVelocity(Particles particles, int i, double vx, double vy) {
    double speedMps = FastMath.length(vx, vy);
    if (speedMps > 0) {
      particles.axisX[i] = (float) (vx / speedMps);
      particles.axisY[i] = (float) (vy / speedMps);
    }
    particles.speedMps[i] = limited(speedMps);
  }

  private static void drive(Particles particles, int i, double dx, double dy, FloorMap floor) {
    double x = particles.x[i];
    double y = particles.y[i];
    // A particle may leave a rack that a new map has put on top of it.
    if (floor.canDrive(x, y, x + dx, y + dy) || !floor.isFree(x, y)) {
      particles.x[i] = x + dx;
      particles.y[i] = y + dy;
    } else {
      particles.weight[i] = (float) (particles.weight[i] * COLLISION_WEIGHT);
      particles.speedMps[i] /= 2;
    }
  }

  private static float anyAgility(SeededRandom random) {
    double span = FastMath.log(MOST_AGILITY / LEAST_AGILITY);
    return (float) (LEAST_AGILITY * FastMath.exp(span * random.nextDouble()));
  }

  private static float limited(double speedMps) {
    return (float) FastMath.clamp(speedMps, -TOP_SPEED_MPS, TOP_SPEED_MPS);
  }
}
