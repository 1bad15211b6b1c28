package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.radio.Vec3;
import java.util.ArrayList;
import java.util.List;

/** What each phone and each gate measured in half a second, in the site model's order. */
final class Frame implements Measurements {
  static final double LENGTH_S = 0.5;

  final double endS;
  final List<List<Observation>> phones = new ArrayList<>();
  final List<List<TagRead>> gates = new ArrayList<>();
  private final boolean withImu;

  Frame(SiteModel site, double endS, boolean withImu) {
    this.endS = endS;
    this.withImu = withImu;
    site.forklifts().forEach(forklift -> phones.add(new ArrayList<>()));
    site.gates().forEach(gate -> gates.add(new ArrayList<>()));
  }

  @Override
  public void read(int gate, Read r) {
    // Readers report the level in half decibels.
    double rssiDbm = Math.rint(2 * r.rssiDbm()) / 2;
    gates
        .get(gate)
        .add(
            new TagRead(
                r.timeS(),
                r.antenna(),
                r.epc(),
                rssiDbm,
                r.phaseRad(),
                r.frequencyKhz() / 1e3,
                r.channel(),
                1));
  }

  @Override
  public void ranging(int forklift, Ranging r) {
    if (r.successful() > 0) {
      phones.get(forklift).add(new Range(r.timeS(), r.bssid(), r.rangeM(), r.stdM(), r.rssiDbm()));
    }
  }

  @Override
  public void beacon(int forklift, Beacon beacon) {
    phones.get(forklift).add(new Scan(beacon.timeS(), beacon.bssid(), beacon.rssiDbm()));
  }

  @Override
  public void motion(int forklift, Motion motion) {
    if (withImu) {
      Vec3 a = motion.acceleration();
      Vec3 g = motion.rotation();
      phones
          .get(forklift)
          .add(new MotionSample(motion.timeS(), a.x(), a.y(), a.z(), g.x(), g.y(), g.z()));
    }
  }
}
