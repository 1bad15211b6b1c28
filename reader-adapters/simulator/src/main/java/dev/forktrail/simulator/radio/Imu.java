package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import java.util.SplittableRandom;

/** A phone's accelerometer and gyroscope at 25 Hz, in a cradle at any angle. */
public final class Imu {
  private static final double PERIOD_S = 0.04;
  private static final double GRAVITY_MPS2 = 9.80665;

  private final Forklift forklift;
  private final SplittableRandom random;

  // The forklift's axes, as the phone sees them.
  private final Vec3 up;
  private final Vec3 ahead;
  private final Vec3 left;

  private final Vec3 accelerationBias;
  private final double gyroScale;
  private Vec3 gyroBias;
  private Vec lastFacing;
  private double lastSpeedMps;
  private double lastS;
  private double nextS;

  public Imu(Forklift forklift, SplittableRandom random) {
    this.forklift = forklift;
    this.random = random;
    up = Vec3.gaussian(random, 1).unit();
    ahead = Vec3.gaussian(random, 1).cross(up).unit();
    left = up.cross(ahead);
    accelerationBias = Vec3.gaussian(random, 0.06);
    gyroBias = Vec3.gaussian(random, 0.005);
    gyroScale = 1 + 0.01 * random.nextGaussian();
    lastFacing = forklift.pose(0).facing();
    nextS = PERIOD_S * (1 + random.nextDouble());
  }

  public void run(double untilS, Measurements out) {
    for (; nextS < untilS; nextS += PERIOD_S * random.nextDouble(0.97, 1.03)) {
      out.motion(forklift.index(), sample(nextS));
    }
  }

  private Measurements.Motion sample(double timeS) {
    Vec facing = forklift.pose(timeS).facing();
    double speedMps = forklift.speedMps(timeS);
    double yawRate = -facing.dot(lastFacing.right()) / (timeS - lastS);
    double shaking = Math.min(1, Math.abs(speedMps) * 4) * (1 + Math.abs(speedMps));
    gyroBias = gyroBias.plus(Vec3.gaussian(random, 2e-5), 1);
    Vec3 acceleration =
        Vec3.gaussian(random, 0.03 + 0.15 * shaking)
            .plus(accelerationBias, 1)
            .plus(up, GRAVITY_MPS2)
            .plus(ahead, (speedMps - lastSpeedMps) / (timeS - lastS))
            .plus(left, speedMps * yawRate);
    Vec3 rotation =
        Vec3.gaussian(random, 0.002 + 0.008 * shaking)
            .plus(gyroBias, 1)
            .plus(up, yawRate * gyroScale);
    lastFacing = facing;
    lastSpeedMps = speedMps;
    lastS = timeS;
    return new Measurements.Motion(timeS, acceleration, rotation);
  }
}
