package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Traffic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** A gate's reader: inventory rounds on each antenna in turn, with air time shared by all tags. */
public final class GateRadio {
  public static final double FULL_POWER_DBM = 30;
  private static final double CABLE_LOSS_DB = 1.5;
  static final double TAG_SENSITIVITY_DBM = -18;
  static final double BACKSCATTER_LOSS_DB = 7;
  private static final double EARSHOT_M = 14;
  static final double LIGHT_M_PER_MS = 299_792.458;
  static final double SHARE_ANSWERING = 0.88;
  static final double MEAN_S_BETWEEN_DROPOUTS = 30;

  private final int index;
  private final Vec centre;
  private final Band band;
  private final int[] channelsKhz;
  private List<GateAntenna> antennas;
  private final SplittableRandom random;
  private final long key;
  private final Deque<Tag> round = new ArrayDeque<>();
  private List<Tag> tags = List.of();
  private int antenna;
  private double clockS;
  private double nextLookS;
  private double nextDropoutS;
  private double airTimeShare = 1;

  public GateRadio(int index, Doorway doorway, Band band, SplittableRandom random) {
    this.index = index;
    this.band = band;
    this.random = random;
    centre = doorway.position();
    channelsKhz = band.channelsKhz();
    key = random.nextLong();
    List<Vec3> scatterers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Vec offset = new Vec((i % 2 * 2 - 1) * random.nextDouble(2.5, 4), random.nextDouble(-2, 5));
      scatterers.add(Vec3.of(centre.plus(offset, 1), random.nextDouble(0.3, 3)));
    }
    antennas =
        List.of(GateAntenna.overhead(doorway, scatterers), GateAntenna.side(doorway, scatterers));
    nextDropoutS = Noise.exponential(random, MEAN_S_BETWEEN_DROPOUTS);
  }

  /** Remounts the overhead antenna. A negative angle leans it toward the outside. */
  public void tilt(double tiltRad) {
    antennas =
        List.of(
            GateAntenna.overhead(centre, tiltRad, antennas.get(0).scatterers()), antennas.get(1));
  }

  /** Another link mode, in which commands and replies take this share of their usual time. */
  public void setAirTimeShare(double share) {
    airTimeShare = share;
  }

  public void run(double untilS, Traffic traffic, Measurements.Reads out) {
    while (clockS < untilS) {
      if (round.isEmpty()) {
        startRound(traffic);
      } else {
        interrogate(round.removeFirst(), out);
      }
    }
  }

  private void startRound(Traffic traffic) {
    if (clockS >= nextLookS) {
      tags = Tag.near(centre, EARSHOT_M, traffic, clockS);
      nextLookS = clockS + 0.5;
    }
    antenna = (antenna + 1) % antennas.size();
    clockS += airTimeShare * (0.012 + Noise.exponential(random, 0.008));
    if (clockS > nextDropoutS) {
      clockS += Noise.exponential(random, 0.25);
      nextDropoutS = clockS + Noise.exponential(random, MEAN_S_BETWEEN_DROPOUTS);
    }
    List<Tag> waiting = new ArrayList<>(tags);
    while (!waiting.isEmpty()) {
      round.add(waiting.remove(random.nextInt(waiting.size())));
    }
  }

  private void interrogate(Tag tag, Measurements.Reads out) {
    int channel = band.channelAt(clockS, key, channelsKhz.length);
    GateAntenna active = antennas.get(antenna);
    Vec3 place = tag.position().apply(clockS);
    double wavelengthM = LIGHT_M_PER_MS / channelsKhz[channel];
    double luckDb = random.nextGaussian();
    // Most tags in earshot are too far away to wake.
    double bestDb = active.gainCeilingDb(place, wavelengthM) - CABLE_LOSS_DB - tag.lossDb();
    if (FULL_POWER_DBM + bestDb - TAG_SENSITIVITY_DBM + luckDb < 0) {
      return;
    }
    GateAntenna.Link link = active.link(place, wavelengthM);
    double oneWayDb = link.gainDb() - CABLE_LOSS_DB - tag.lossDb();
    double marginDb = FULL_POWER_DBM + oneWayDb - TAG_SENSITIVITY_DBM + luckDb;
    if (marginDb < 0) {
      return;
    }
    if (random.nextDouble() < SHARE_ANSWERING) {
      double rssiDbm =
          FULL_POWER_DBM + 2 * oneWayDb - BACKSCATTER_LOSS_DB + 0.6 * random.nextGaussian();
      double phaseRad = phase(link, tag, channel, rssiDbm);
      out.read(
          index,
          new Measurements.Read(
              clockS,
              antenna + 1,
              tag.epc(),
              rssiDbm,
              phaseRad,
              channel + 1,
              channelsKhz[channel],
              marginDb));
    }
    clockS += airTimeShare * random.nextDouble(0.002, 0.003);
  }

  private double phase(GateAntenna.Link link, Tag tag, int channel, double rssiDbm) {
    double turns =
        link.phaseRad() / Math.PI
            + Noise.uniform(key + 1 + 64L * antenna + channel)
            + Noise.uniform(~tag.epc().hashCode());
    return noisyPhaseRad(turns, rssiDbm, random);
  }

  /** Weak replies are noisier, and more often off by half a turn. */
  static double noisyPhaseRad(double trueTurns, double rssiDbm, SplittableRandom random) {
    double weakness = Math.max(0, Math.min(1, (-52 - rssiDbm) / 20));
    double turns =
        trueTurns
            + (0.05 + 0.15 * weakness) * random.nextGaussian() / (2 * Math.PI)
            + (random.nextDouble() < 0.02 + 0.12 * weakness ? 0.5 : 0);
    return 2 * Math.PI * (turns - Math.floor(turns));
  }
}
