package dev.forktrail.app.demo;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.radio.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Collects what simulated devices measure into the batches that the adapters would make. */
public final class SimulatedDevices implements Measurements {
  private record Device(Source source, List<Observation> pending) {
    Device(Source source) {
      this(source, new ArrayList<>());
    }
  }

  private final List<Device> gates = new ArrayList<>();
  private final List<Device> forks = new ArrayList<>();
  private final List<Device> phones = new ArrayList<>();
  private double originS;
  private long sequence;

  /** {@code originS} is the epoch second of simulated time 0. */
  public SimulatedDevices(SiteModel site, double originS) {
    this.originS = originS;
    site.gates()
        .forEach(
            gate -> gates.add(new Device(Source.reader(Objects.requireNonNull(gate.reader())))));
    for (Forklift forklift : site.forklifts()) {
      forks.add(new Device(Source.reader(Objects.requireNonNull(forklift.reader()).id())));
      phones.add(new Device(Source.phone(forklift.id())));
    }
  }

  /** Lets time pass in which the simulated world stands still. */
  void skip(double pauseS) {
    originS += pauseS;
  }

  double epochS(double simulatedS) {
    return originS + simulatedS;
  }

  /** One batch for each device. A gate that is down sends none, and its reads are lost. */
  public List<ObservationBatch> seal(double timeS, IntPredicate gateIsDown) {
    List<ObservationBatch> batches = new ArrayList<>();
    for (int gate = 0; gate < gates.size(); gate++) {
      ObservationBatch batch = seal(gates.get(gate), timeS);
      if (!gateIsDown.test(gate)) {
        batches.add(batch);
      }
    }
    forks.forEach(device -> batches.add(seal(device, timeS)));
    phones.forEach(device -> batches.add(seal(device, timeS)));
    sequence++;
    return batches;
  }

  private ObservationBatch seal(Device device, double timeS) {
    var batch =
        new ObservationBatch(device.source, "simulated", sequence, epochS(timeS), device.pending);
    device.pending.clear();
    return batch;
  }

  @Override
  public void read(int gate, Read read) {
    gates.get(gate).pending.add(reported(read));
  }

  @Override
  public void forkRead(int forklift, Read read) {
    forks.get(forklift).pending.add(reported(read));
  }

  private TagRead reported(Read r) {
    // Readers report the level in half decibels.
    double rssiDbm = Math.rint(2 * r.rssiDbm()) / 2;
    double mhz = r.frequencyKhz() / 1e3;
    return new TagRead(
        epochS(r.timeS()), r.antenna(), r.epc(), rssiDbm, r.phaseRad(), mhz, r.channel(), 1);
  }

  @Override
  public void ranging(int forklift, Ranging r) {
    if (r.successful() > 0) {
      add(forklift, new Range(epochS(r.timeS()), r.bssid(), r.rangeM(), r.stdM(), r.rssiDbm()));
    }
  }

  @Override
  public void beacon(int forklift, Beacon beacon) {
    add(forklift, new Scan(epochS(beacon.timeS()), beacon.bssid(), beacon.rssiDbm()));
  }

  @Override
  public void motion(int forklift, Motion motion) {
    Vec3 a = motion.acceleration();
    Vec3 g = motion.rotation();
    add(
        forklift,
        new MotionSample(epochS(motion.timeS()), a.x(), a.y(), a.z(), g.x(), g.y(), g.z()));
  }

  private void add(int forklift, Observation observation) {
    phones.get(forklift).pending.add(observation);
  }
}
