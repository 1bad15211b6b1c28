package dev.forktrail.simulator;

import dev.forktrail.simulator.radio.Measurements;
import java.util.ArrayList;
import java.util.List;

/** A warehouse at rest, in which test drives are played at once, with no protocol. */
public final class SteppedDrives {
  private final World world;

  /** The overhead antennas lean by the given angle: toward the inside, or outside if negative. */
  public SteppedDrives(Scenario scenario, double tiltRad) {
    world = World.atRest(scenario);
    world.tiltAntennas(tiltRad);
  }

  public List<String> tagsOf(String forklift) {
    return world.forklift(forklift).tags();
  }

  /** Gives all that the gate hears during the drive, at full power. */
  public List<Measurements.Read> play(TestDrive drive) {
    int gate = world.gateIndex(drive.gate());
    List<Measurements.Read> reads = new ArrayList<>();
    double endS = world.start(drive);
    while (world.timeS() < endS) {
      world.tickGates(
          (index, read) -> {
            if (index == gate) {
              reads.add(read);
            }
          });
    }
    return reads;
  }
}
