package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Pose;
import dev.forktrail.simulator.traffic.Stack;
import dev.forktrail.simulator.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/**
 * A forklift's reader, with one small antenna on the carriage that looks along the forks. The load
 * gets no favour: every tag is heard by where it is, so nothing changes as the forks lift or lower.
 */
public final class ForkRadio {
  public static final double POWER_DBM = 25;
  public static final int PORT = 1;

  private static final double ANTENNA_AHEAD_M = Forklift.LENGTH_M / 2;
  private static final double ANTENNA_HEIGHT_M = 1.1;

  /** 6 dBic, less 3 dB against a linear tag and 1 dB of cable. */
  private static final double GAIN_DB = 2;

  private static final double BACK_LOBE = 0.08;
  private static final double MOST_FADING_DB = 4;
  private static final double FADING_CELL_M = 0.3;
  private static final double EARSHOT_M = 9;
  private static final double LOOK_EVERY_S = 0.5;

  private final Forklift forklift;
  private final Band band;
  private final int[] channelsKhz;
  private final SplittableRandom random;
  private final long key;
  private List<Tag> tags = List.of();
  private double clockS;
  private double nextLookS;
  private double nextDropoutS;

  public ForkRadio(Forklift forklift, Band band, SplittableRandom random) {
    this.forklift = forklift;
    this.band = band;
    this.random = random;
    channelsKhz = band.channelsKhz();
    key = random.nextLong();
    nextDropoutS = Noise.exponential(random, GateRadio.MEAN_S_BETWEEN_DROPOUTS);
  }

  /** Runs the inventory rounds that start before the given time, some 16 a second. */
  public void run(double untilS, Traffic traffic, Measurements out) {
    while (clockS < untilS) {
      Pose pose = forklift.pose(clockS);
      if (clockS >= nextLookS) {
        tags = tagsNear(pose.offset(Slot.FORK_REACH_M, 0), traffic);
        nextLookS = clockS + LOOK_EVERY_S;
      }
      for (Tag tag : tags) {
        interrogate(tag, pose, out);
      }
      clockS += 0.045 + Noise.exponential(random, 0.015);
      if (clockS > nextDropoutS) {
        clockS += Noise.exponential(random, 0.25);
        nextDropoutS = clockS + Noise.exponential(random, GateRadio.MEAN_S_BETWEEN_DROPOUTS);
      }
    }
  }

  private static List<Tag> tagsNear(Vec forks, Traffic traffic) {
    List<Tag> found = new ArrayList<>();
    for (Forklift near : traffic.fleetNear(forks, EARSHOT_M)) {
      Tag.addForklift(found, near);
      addLabels(found, near.load(), t -> near.pose(t).offset(Slot.FORK_REACH_M, Tag.LABEL_RIGHT_M));
    }
    for (Stack stack : traffic.stacksNear(forks, EARSHOT_M)) {
      Vec label = stack.pose().offset(0, Tag.LABEL_RIGHT_M);
      addLabels(found, stack.pallets(), t -> label);
    }
    return found;
  }

  /** The antenna rises with the forks, so a load is no higher than a stack. */
  private static void addLabels(List<Tag> tags, List<Pallet> stack, DoubleFunction<Vec> place) {
    Tag.addStack(tags, stack, place, 0);
  }

  private void interrogate(Tag tag, Pose pose, Measurements out) {
    int channel = band.channelAt(clockS, key, channelsKhz.length);
    double wavelengthM = GateRadio.LIGHT_M_PER_MS / channelsKhz[channel];
    Vec antenna = pose.offset(ANTENNA_AHEAD_M, 0);
    Vec3 gap = tag.position().apply(clockS).plus(Vec3.of(antenna, ANTENNA_HEIGHT_M), -1);
    double distanceM = Math.sqrt(gap.dot(gap));
    // Amplitude as the cosine, which makes a beam 90° wide.
    double pattern = Math.max(BACK_LOBE, gap.dot(Vec3.of(pose.facing(), 0)) / distanceM);
    // Echoes gain on the direct ray with distance. They stay as they are while nothing moves.
    long tagKey = key + 64L * tag.epc().hashCode() + channel;
    double fadingDb =
        Math.min(MOST_FADING_DB, 0.5 + distanceM) * Noise.field(tagKey, antenna, FADING_CELL_M);
    double pathDb = 20 * StrictMath.log10(pattern * wavelengthM / (4 * Math.PI * distanceM));
    double oneWayDb = GAIN_DB + pathDb + fadingDb - tag.lossDb();
    double marginDb = POWER_DBM + oneWayDb - GateRadio.TAG_SENSITIVITY_DBM + random.nextGaussian();
    if (marginDb < 0 || random.nextDouble() >= GateRadio.SHARE_ANSWERING) {
      return;
    }
    double rssiDbm =
        POWER_DBM + 2 * oneWayDb - GateRadio.BACKSCATTER_LOSS_DB + 0.6 * random.nextGaussian();
    double turns = Noise.uniform(tagKey) - 2 * distanceM / wavelengthM;
    out.forkRead(
        forklift.index(),
        new Measurements.Read(
            clockS,
            PORT,
            tag.epc(),
            rssiDbm,
            GateRadio.noisyPhaseRad(turns, rssiDbm, random),
            channel + 1,
            channelsKhz[channel],
            marginDb));
  }
}
