package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.AccessPoint;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import java.util.List;
import java.util.SplittableRandom;

/** A phone's Wi-Fi: it ranges to six strong access points every 0.3 s, and scans twice a minute. */
public final class PhoneRadio {
  private static final int PEERS = 6;
  private static final double SCAN_EVERY_S = 30;
  private static final double WEAKEST_DBM = -88;
  private static final int[] FREQUENCIES_MHZ = {5180, 5260, 5500, 5580, 5660};

  private final Forklift forklift;
  private final WifiChannel channel;
  private final SplittableRandom random;
  private final double offsetM;
  private final double gainDb;
  private List<AccessPoint> peers = List.of();
  private int turn;
  private double nextRangeS;
  private double nextChoiceS;
  private double nextScanS;

  public PhoneRadio(Forklift forklift, WifiChannel channel, SplittableRandom random) {
    this.forklift = forklift;
    this.channel = channel;
    this.random = random;
    offsetM = random.nextGaussian();
    gainDb = 2.5 * random.nextGaussian();
    nextRangeS = random.nextDouble(0.3);
    nextScanS = random.nextDouble(SCAN_EVERY_S);
  }

  public void run(double untilS, Measurements out) {
    while (nextRangeS < untilS) {
      Vec place = forklift.pose(nextRangeS).position();
      if (turn == 0 && nextRangeS >= nextChoiceS) {
        peers = channel.audibleAt(place);
        nextChoiceS = nextRangeS + 3;
      }
      if (nextRangeS >= nextScanS) {
        scan(place, out);
      }
      out.ranging(forklift.index(), range(peers.get(turn), place));
      turn = (turn + 1) % Math.min(PEERS, peers.size());
      nextRangeS += turn == 0 ? random.nextDouble(0.13, 0.22) : random.nextDouble(0.02, 0.03);
    }
  }

  private Measurements.Ranging range(AccessPoint peer, Vec place) {
    WifiChannel.Path path = channel.path(peer, place);
    int rssiDbm = rssi(path);
    double weakness = Math.max(0, Math.min(1, (-68.0 - rssiDbm) / 20));
    if (random.nextDouble() < 0.03 + 0.9 * weakness * weakness) {
      return new Measurements.Ranging(nextRangeS, peer.bssid(), 0, 0, 0, 0);
    }
    double spreadM = (path.blocked() ? 0.5 : 0.25) + 0.6 * weakness;
    double errorM = Noise.exponential(random, spreadM) * (random.nextBoolean() ? 1 : -1);
    if (random.nextDouble() < 0.01) {
      errorM += random.nextDouble() < 0.8 ? Noise.exponential(random, 15) : -random.nextDouble(10);
    }
    int successful = 7 - Math.min(5, (int) Noise.exponential(random, 0.4 + 2 * weakness));
    double stdM = spreadM * (0.3 + random.nextExponential());
    return new Measurements.Ranging(
        nextRangeS, peer.bssid(), successful, path.rangeM() + offsetM + errorM, stdM, rssiDbm);
  }

  private void scan(Vec place, Measurements out) {
    nextScanS += SCAN_EVERY_S;
    for (AccessPoint peer : peers) {
      int rssiDbm = rssi(channel.path(peer, place));
      if (rssiDbm >= WEAKEST_DBM) {
        int frequencyMhz = FREQUENCIES_MHZ[peer.index() % FREQUENCIES_MHZ.length];
        out.beacon(
            forklift.index(),
            new Measurements.Beacon(nextRangeS, peer.bssid(), rssiDbm, frequencyMhz));
      }
    }
  }

  private int rssi(WifiChannel.Path path) {
    return (int) Math.round(path.rssiDbm() + gainDb + 2 * random.nextGaussian());
  }
}
