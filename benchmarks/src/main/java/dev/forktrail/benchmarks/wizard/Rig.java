package dev.forktrail.benchmarks.wizard;

import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.acceptance.Assessment.Phase;
import dev.forktrail.engine.acceptance.Drive;
import dev.forktrail.engine.acceptance.Trial;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.SteppedDrives;
import dev.forktrail.simulator.TestDrive;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import java.util.List;
import java.util.SplittableRandom;

/** One simulated gate and forklift. The site model always says 30° toward the inside. */
final class Rig {
  static final Gate GATE =
      new Gate(
          "G1",
          new Point(0, 0),
          0,
          5,
          "in",
          "out",
          "R1",
          List.of(Antenna.overhead(1), new Antenna(2, Antenna.Mount.SIDE, 3, 0)));

  private static final double FULL_POWER_DBM = 30;

  final List<String> tags;
  private final SteppedDrives world;
  private final Phase phase;
  private final SplittableRandom random;

  Rig(long seed, Band band, double tiltDegrees, Phase phase) {
    world = new SteppedDrives(new Scenario(seed, 2, 1, band), Math.toRadians(tiltDegrees));
    this.phase = phase;
    random = new SplittableRandom(seed);
    tags = world.tagsOf("FL1");
  }

  /** At an everyday speed, with a load. */
  Drive drive(Action direction) {
    return drive(direction, random.nextDouble(1, 2.2), 0);
  }

  Drive drive(Action direction, double speedMps, double lessPowerDb) {
    var asked = new TestDrive("G1", "FL1", direction == Action.IN, speedMps, true);
    return new Drive(
        direction,
        world.play(asked).stream()
            .filter(read -> read.marginDb() >= lessPowerDb)
            .map(read -> reported(read, lessPowerDb))
            .toList());
  }

  /** Two drives each way. */
  List<Drive> round() {
    return List.of(drive(Action.IN), drive(Action.OUT), drive(Action.IN), drive(Action.OUT));
  }

  Assessment assess(List<Drive> drives) {
    return new Trial(GATE, tags, FULL_POWER_DBM, FULL_POWER_DBM, drives).assess();
  }

  private TagRead reported(Measurements.Read read, double lessPowerDb) {
    double phaseRad =
        switch (phase) {
          case FALLS -> read.phaseRad();
          case RISES -> (2 * Math.PI - read.phaseRad()) % (2 * Math.PI);
          case ABSENT -> Double.NaN;
        };
    return new TagRead(
        read.timeS(),
        read.antenna(),
        read.epc(),
        read.rssiDbm() - lessPowerDb,
        phaseRad,
        read.frequencyKhz() / 1e3,
        read.channel(),
        1);
  }
}
