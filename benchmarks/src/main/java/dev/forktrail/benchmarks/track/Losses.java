package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Stages losses in rounds: outages for the first half of the fleet, and swaps for the second. */
final class Losses {
  static final double ROUND_S = 30;

  private static final double OUTAGE_S = 5;
  private static final double LEAST_DRIVE_M = 5;
  private static final double LEAST_CARRY_M = 10;

  enum Kind {
    OUTAGE,
    CARRIED_AWAY
  }

  /** From {@code overS} until {@code roundEndS}, this track gets the data of that vehicle. */
  record Loss(Kind kind, int track, int vehicle, double overS, double roundEndS) {}

  final List<Loss> staged = new ArrayList<>();

  private final Shift shift;
  private final double untilS;
  private final List<Integer> vehicleOfTrack = new ArrayList<>();
  private final double[] silentUntilS;
  private final Map<String, String> swappedTags = new HashMap<>();

  /** Stages the rounds that end by the given time. */
  Losses(Shift shift, double untilS) {
    this.shift = shift;
    this.untilS = untilS;
    silentUntilS = new double[shift.site.forklifts().size()];
    IntStream.range(0, silentUntilS.length).forEach(vehicleOfTrack::add);
  }

  void before(Frame frame) {
    double nowS = frame.endS - Frame.LENGTH_S;
    if (nowS == 0 || nowS % ROUND_S != 0 || nowS + ROUND_S > untilS) {
      return;
    }
    int half = silentUntilS.length / 2;
    for (int track = 0; track < half; track++) {
      double overS = nowS + OUTAGE_S;
      if (shift.truePlace(track, nowS).distanceTo(shift.truePlace(track, overS)) >= LEAST_DRIVE_M) {
        silentUntilS[track] = overS;
        staged.add(new Loss(Kind.OUTAGE, track, track, overS, nowS + ROUND_S));
      }
    }
    for (int track = half; track + 1 < silentUntilS.length; track += 2) {
      if (shift.truePlace(track, nowS).distanceTo(shift.truePlace(track + 1, nowS))
          >= LEAST_CARRY_M) {
        Collections.swap(vehicleOfTrack, track, track + 1);
        carry(track, nowS);
        carry(track + 1, nowS);
      }
    }
  }

  /** The tags go with the phone, or else the gates would contradict it for the rest of the run. */
  private void carry(int track, double nowS) {
    int vehicle = vehicleOfTrack.get(track);
    List<Forklift> fleet = shift.site.forklifts();
    for (int i = 0; i < fleet.get(vehicle).tags().size(); i++) {
      swappedTags.put(fleet.get(vehicle).tags().get(i), fleet.get(track).tags().get(i));
    }
    staged.add(new Loss(Kind.CARRIED_AWAY, track, vehicle, nowS, nowS + ROUND_S));
  }

  List<Observation> ofPhone(int track, Frame frame) {
    return frame.endS <= silentUntilS[track]
        ? List.of()
        : frame.phones.get(vehicleOfTrack.get(track));
  }

  List<Observation> ofGate(int gate, Frame frame) {
    return frame.gates.get(gate).stream().map(this::swapped).toList();
  }

  private Observation swapped(TagRead r) {
    String epc = swappedTags.getOrDefault(r.epc(), r.epc());
    return new TagRead(
        r.timeS(),
        r.antenna(),
        epc,
        r.rssiDbm(),
        r.phaseRad(),
        r.frequencyMhz(),
        r.channel(),
        r.seenCount());
  }
}
