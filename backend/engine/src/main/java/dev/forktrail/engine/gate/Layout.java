package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A gate as the classifier sees it. Lane positions are metres from the doorway and grow toward the
 * side that the antenna leans to, which this package calls the inside.
 */
final class Layout {
  /** RSSI of a typical tag 1 m in front of an 8.5 dBic antenna that is fed 30 dBm. */
  private static final double RSSI_AT_1_M_DBM = -33;

  private static final double NOMINAL_POWER_DBM = 30;

  final Gate gate;
  final Fleet fleet;
  final PhaseSign phaseSign;

  /** Overhead ones first. */
  final List<Antenna> antennas;

  /** Whether the antennas lean toward the site's outside, so that directions swap. */
  final boolean mirrored;

  final boolean phaseReversed;
  final double expectedLevelDbm;
  final Lanes lanes;

  Layout(
      Gate gate,
      @Nullable Reader reader,
      Fleet fleet,
      PhaseSign phaseSign,
      Function<Lanes.Shape, Lanes> lanesOf) {
    this.phaseSign = phaseSign;
    this.gate = gate;
    this.fleet = fleet;
    List<Antenna> mounted =
        gate.antennas().isEmpty() ? List.of(Antenna.overhead(1)) : gate.antennas();
    mirrored =
        mounted.stream()
                .filter(antenna -> antenna.mount() == Antenna.Mount.OVERHEAD)
                .mapToDouble(Antenna::tiltRad)
                .sum()
            < 0;
    antennas =
        mounted.stream()
            .map(antenna -> mirrored ? mirror(antenna) : antenna)
            .sorted(Comparator.comparing(antenna -> antenna.mount() != Antenna.Mount.OVERHEAD))
            .toList();
    phaseReversed = reader != null && reader.phaseReversed();
    Double powerDbm = reader == null ? null : reader.powerDbm();
    expectedLevelDbm = RSSI_AT_1_M_DBM + (powerDbm == null ? 0 : powerDbm - NOMINAL_POWER_DBM);
    lanes = lanesOf.apply(new Lanes.Shape(antennas, gate.widthM()));
  }

  List<Route> routesOf(Subject subject) {
    return subject.forklift() ? lanes.ofForklifts() : lanes.ofOtherTags();
  }

  /** The commonest lane, and the drive-by that could be taken for it. */
  List<Route> usualRoutesOf(Subject subject) {
    List<Route> routes = routesOf(subject);
    return routes.stream()
        .filter(route -> route.equals(routes.get(0)) || !route.through())
        .toList();
  }

  /** The position of the read's antenna in the list, or -1 when it is another gate's. */
  int antennaOf(TagRead read) {
    for (int i = 0; i < antennas.size(); i++) {
      if (antennas.get(i).port() == read.antenna()) {
        return i;
      }
    }
    return read.antenna() == 0 ? 0 : -1;
  }

  /** A link is one tag heard by one antenna. Levels and phases compare only within a link. */
  int linksOf(Subject subject) {
    return subject.epcs().size() * antennas.size();
  }

  int linkOf(Subject subject, TagRead read) {
    return subject.tagOf(read) * antennas.size() + antennaOf(read);
  }

  private static Antenna mirror(Antenna antenna) {
    return new Antenna(antenna.port(), antenna.mount(), antenna.heightM(), -antenna.tiltRad());
  }
}
