package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.site.SafetySettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Twenty seconds of a shaking phone at a random angle and rate, and its forklift's track. */
final class Ride {
  DoubleUnaryOperator aheadMps2 = timeS -> 0;
  DoubleUnaryOperator upMps2 = timeS -> 0;
  DoubleUnaryOperator turnRadPerS = timeS -> 0;
  DoubleUnaryOperator tipRadPerS = timeS -> 0;

  /** Moves the phone ahead, but not the forklift. */
  DoubleUnaryOperator knockMps2 = timeS -> 0;

  double startMps = 3;
  boolean gyroscope = true;

  final List<List<MotionSample>> batches = new ArrayList<>();
  final List<ForkliftPosition> track = new ArrayList<>();
  private final long seed;

  Ride(long seed) {
    this.seed = seed;
  }

  static DoubleUnaryOperator pulse(double fromS, double lengthS, double size) {
    return timeS -> timeS > fromS && timeS <= fromS + lengthS ? size : 0;
  }

  Ride record() {
    batches.clear();
    track.clear();
    var random = new Random(seed);
    Vector up = noise(random, 1).unit();
    Vector ahead = noise(random, 1).across(up).unit();
    Vector left = noise(random, 1).across(up).across(ahead).unit();
    int perBatch = random.nextInt(12, 51);
    double stepS = 0.5 / perBatch;
    double speedMps = startMps;
    double x = 0;
    for (int half = 0; half < 40; half++) {
      List<MotionSample> batch = new ArrayList<>();
      for (int i = 1; i <= perBatch; i++) {
        double timeS = half / 2.0 + i * stepS;
        double tipRad = tipRadPerS.applyAsDouble(timeS) * stepS;
        Vector tipped = up.plus(ahead, tipRad).unit();
        ahead = ahead.across(tipped).unit();
        up = tipped;
        speedMps += aheadMps2.applyAsDouble(timeS) * stepS;
        x += speedMps * stepS;
        double turn = turnRadPerS.applyAsDouble(timeS);
        Vector a =
            noise(random, 0.5)
                .plus(up, 9.81 + upMps2.applyAsDouble(timeS))
                .plus(ahead, aheadMps2.applyAsDouble(timeS) + knockMps2.applyAsDouble(timeS))
                .plus(left, speedMps * turn);
        Vector g =
            noise(random, gyroscope ? 0.03 : Double.NaN).plus(up, turn).plus(left, tipRad / stepS);
        batch.add(new MotionSample(timeS, a.x(), a.y(), a.z(), g.x(), g.y(), g.z()));
      }
      batches.add(batch);
      track.add(Bench.at((half + 1) / 2.0, x, 1, speedMps));
    }
    return this;
  }

  Bench play(SafetySettings settings, boolean restarting) {
    record();
    var bench = new Bench(settings);
    for (int i = 0; i < batches.size(); i++) {
      bench.accept(batches.get(i));
      bench.see(track.get(i));
      if (restarting) {
        bench.restart();
      }
    }
    bench.waitOut(20);
    return bench;
  }

  Bench play() {
    return play(SafetySettings.USUAL, false);
  }

  private static Vector noise(Random random, double size) {
    return Vector.ZERO.plus(
        new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()), size);
  }
}
