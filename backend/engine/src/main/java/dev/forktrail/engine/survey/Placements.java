package dev.forktrail.engine.survey;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gathers a survey's ranges by access point, takes each phone's offset out, and places them. */
final class Placements {
  private static final double OFFSET_SD_M = 0.6;
  private static final double OFFSET_SD_OF_UNKNOWN_PHONE_M = 1.5;
  private static final int FEWEST_WITNESSES = 3;
  private static final int MOST_OFFSET_DM = 100;

  private final SiteModel site;
  private final Map<String, List<Spot>> ranges = new TreeMap<>();

  Placements(SiteModel site) {
    this.site = site;
  }

  void add(Forklift forklift, SurveyScan scan) {
    for (SurveyReading reading : scan.readings()) {
      List<Spot> known = ranges.computeIfAbsent(reading.bssid(), unused -> new ArrayList<>());
      Double rangeM = reading.rangeM();
      if (rangeM != null) {
        known.add(new Spot(forklift.id(), scan.position(), forklift.phoneHeightM(), rangeM));
      }
    }
  }

  /** Those that need attention first. */
  List<Placement> all() {
    Map<String, List<Spot>> spots = new TreeMap<>();
    ranges.forEach((bssid, raw) -> spots.put(bssid, Spot.merged(raw)));
    Map<String, Double> offsetsM = new TreeMap<>();
    site.forklifts()
        .forEach(
            forklift ->
                offsetM(forklift.id(), spots)
                    .ifPresent(offsetM -> offsetsM.put(forklift.id(), offsetM)));
    List<Placement> placements = new ArrayList<>();
    spots.forEach(
        (bssid, raw) ->
            placements.add(
                Placement.of(
                    bssid,
                    raw.stream()
                        .map(spot -> spot.less(offsetsM.getOrDefault(spot.forklift(), 0.0)))
                        .toList(),
                    site.accessPoints().stream()
                        .filter(point -> point.bssid().equals(bssid))
                        .findFirst()
                        .orElse(null),
                    Planner.mountHeightM(site),
                    raw.stream().allMatch(spot -> offsetsM.containsKey(spot.forklift()))
                        ? OFFSET_SD_M
                        : OFFSET_SD_OF_UNKNOWN_PHONE_M)));
    placements.sort(Comparator.comparing(Placement::verdict));
    return placements;
  }

  private record Residual(double errorM, double distanceM) {}

  /** The likeliest offset of a phone, by its ranges to the placed access points. */
  private OptionalDouble offsetM(String forklift, Map<String, List<Spot>> spots) {
    List<Residual> residuals = new ArrayList<>();
    int witnesses = 0;
    for (AccessPoint point : site.accessPoints()) {
      int before = residuals.size();
      for (Spot spot : spots.getOrDefault(point.bssid(), List.of())) {
        if (spot.forklift().equals(forklift)) {
          double distanceM =
              spot.distanceM(point.position().x(), point.position().y(), point.heightM());
          residuals.add(new Residual(spot.rangeM() - distanceM, distanceM));
        }
      }
      witnesses += residuals.size() > before ? 1 : 0;
    }
    if (witnesses < FEWEST_WITNESSES) {
      return OptionalDouble.empty();
    }
    return IntStream.rangeClosed(-MOST_OFFSET_DM, MOST_OFFSET_DM)
        .mapToObj(decimetres -> decimetres / 10.0)
        .max(Comparator.comparingDouble(offsetM -> logLikelihood(residuals, offsetM)))
        .map(OptionalDouble::of)
        .orElseThrow();
  }

  private static double logLikelihood(List<Residual> residuals, double offsetM) {
    double sum = 0;
    for (Residual each : residuals) {
      double varianceM2 = Link.directVarianceM2(each.distanceM) + OFFSET_SD_M * OFFSET_SD_M;
      sum += FastMath.log(PlaceFit.density(each.errorM - offsetM, each.distanceM, varianceM2));
    }
    return sum;
  }
}
