package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import dev.forktrail.simulator.radio.ForkRadio;
import dev.forktrail.simulator.radio.GateRadio;
import dev.forktrail.simulator.radio.Imu;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.radio.PhoneRadio;
import dev.forktrail.simulator.radio.WifiChannel;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Pass;
import dev.forktrail.simulator.traffic.Photocell;
import dev.forktrail.simulator.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Building, traffic and radio in simulated time. It knows no clock, socket or file. */
final class World {
  static final int TICKS_PER_S = 20;

  final Warehouse warehouse;
  final Traffic traffic;
  private final List<GateRadio> gates = new ArrayList<>();
  private final List<ForkRadio> forks = new ArrayList<>();
  private final List<PhoneRadio> phones = new ArrayList<>();
  private final List<Imu> imus = new ArrayList<>();
  private final List<Photocell> photocells = new ArrayList<>();
  private final boolean hasPhones;
  private long ticks;

  World(Scenario scenario) {
    SplittableRandom random = new SplittableRandom(scenario.seed());
    warehouse = Warehouse.of(scenario.gates(), scenario.forklifts());
    traffic = new Traffic(warehouse, scenario.forklifts(), scenario.manoeuvres(), random.split());
    hasPhones = !scenario.manoeuvres();
    WifiChannel channel = new WifiChannel(warehouse, random.nextLong());
    for (int i = 0; i < scenario.gates(); i++) {
      gates.add(new GateRadio(i, warehouse.doorways().get(i), scenario.band(), random.split()));
    }
    for (Forklift forklift : traffic.fleet()) {
      phones.add(new PhoneRadio(forklift, channel, random.split()));
      imus.add(new Imu(forklift, random.split()));
    }
    if (hasPhones) {
      traffic.fleet().forEach(f -> forks.add(new ForkRadio(f, scenario.band(), random.split())));
    }
    if (scenario.encountersPerHour() > 0) {
      traffic.stageEncounters(scenario.encountersPerHour(), random.split());
    }
    traffic.vehicles().forEach(v -> photocells.add(new Photocell(v, warehouse.doorways())));
  }

  /** The scenario's building, in which nothing moves but test drives. */
  static World atRest(Scenario scenario) {
    World world =
        new World(
            new Scenario(
                scenario.seed(), scenario.forklifts(), scenario.gates(), scenario.band(), true));
    world.traffic.windDown();
    return world;
  }

  void tiltAntennas(double tiltRad) {
    gates.forEach(gate -> gate.tilt(tiltRad));
  }

  /** Starts a drive in a world at rest, and tells when it will end. */
  double start(TestDrive drive) {
    Forklift forklift = forklift(drive.forklift());
    Vec gate = warehouse.doorways().get(gateIndex(drive.gate())).position();
    return traffic.sendThrough(forklift, gate, drive.in(), drive.speedMps(), drive.loaded());
  }

  Forklift forklift(String id) {
    return traffic.fleet().stream()
        .filter(forklift -> forklift.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new SimulationException(
                    "There is no forklift "
                        + id
                        + "; the last is FL"
                        + traffic.fleet().size()
                        + "."));
  }

  int gateIndex(String id) {
    int index = warehouse.doorways().stream().map(Doorway::id).toList().indexOf(id);
    if (index < 0) {
      throw new SimulationException(
          "There is no gate " + id + "; the last is G" + gates.size() + ".");
    }
    return index;
  }

  /** One for each forklift, or none for staged trips. */
  int forkReaders() {
    return forks.size();
  }

  long ticks() {
    return ticks;
  }

  double timeS() {
    return ticks / (double) TICKS_PER_S;
  }

  /** Moves on by one tick, and returns the passes that ended in it. */
  List<Pass> tick(Measurements out) {
    List<Pass> passes = tickWithoutForkReaders(out::read, out);
    forks.forEach(fork -> fork.run(timeS(), traffic, out));
    return passes;
  }

  List<Pass> tickWithoutForkReaders(Measurements.Reads toGates, Measurements out) {
    List<Pass> passes = tickGates(toGates);
    for (int i = 0; hasPhones && i < phones.size(); i++) {
      phones.get(i).run(timeS(), out);
      imus.get(i).run(timeS(), out);
    }
    return passes;
  }

  GateRadio gate(int index) {
    return gates.get(index);
  }

  /** A tick that leaves out what rides on forklifts. The gates hear the same either way. */
  List<Pass> tickGates(Measurements.Reads out) {
    advance();
    gates.forEach(gate -> gate.run(timeS(), traffic, out));
    return endedPasses();
  }

  /** A tick without any radio. The forklifts drive the same either way. */
  List<Pass> tickTraffic() {
    advance();
    return endedPasses();
  }

  private void advance() {
    traffic.advanceTo(timeS());
    ticks++;
  }

  private List<Pass> endedPasses() {
    double nowS = timeS();
    List<Pass> passes = new ArrayList<>();
    for (int i = 0; i < photocells.size(); i++) {
      photocells.get(i).look(nowS, traffic.vehicles().get(i).pose(nowS).position(), passes::add);
    }
    return passes;
  }
}
