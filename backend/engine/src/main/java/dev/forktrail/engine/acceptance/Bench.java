package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;

/** The real classifier, set up for one gate and one forklift. Each drive meets a fresh one. */
final class Bench {
  private static final String ID = "tested";
  private static final double SILENCE_S = 30;

  private final SiteModel site;

  Bench(Gate gate, Trial trial, boolean phaseReversed, boolean leansOutward) {
    var alone =
        new Gate(
            ID,
            gate.position(),
            gate.headingRad(),
            gate.widthM(),
            gate.insideZone(),
            gate.outsideZone(),
            ID,
            leaning(gate.antennas(), leansOutward));
    site =
        SiteModel.builder()
            .readers(List.of(new Reader(ID, ID, 1, trial.powerDbm(), phaseReversed)))
            .gates(List.of(alone))
            .forklifts(List.of(new Forklift(ID, trial.tags(), 2, 2.4, 1.2)))
            .build();
  }

  static List<Antenna> leaning(List<Antenna> antennas, boolean outward) {
    return antennas.stream()
        .map(
            antenna ->
                antenna.mount() == Antenna.Mount.SIDE
                    ? antenna
                    : new Antenna(
                        antenna.port(),
                        antenna.mount(),
                        antenna.heightM(),
                        Math.copySign(antenna.tiltRad(), outward ? -1 : 1)))
        .toList();
  }

  /** The forklift's crossings in a drive, of which there should be one. */
  List<Crossing> crossings(Drive drive) {
    if (drive.reads().isEmpty()) {
      return List.of();
    }
    var watcher = new GateWatcher();
    watcher.configure(site);
    double endS = drive.reads().get(drive.reads().size() - 1).timeS();
    return watcher.accept(ID, drive.reads(), endS + SILENCE_S);
  }

  boolean judgesRightly(Drive drive) {
    List<Crossing> crossings = crossings(drive);
    return crossings.size() == 1 && crossings.get(0).action() == drive.declared();
  }
}
