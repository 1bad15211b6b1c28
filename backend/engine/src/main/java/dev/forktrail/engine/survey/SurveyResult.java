package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a survey found.
 *
 * @param silent the stretches in which the phone measured nothing
 * @param spacingM the median distance from a surveyed place to the next; absent with only one
 */
public record SurveyResult(
    List<SurveyScan> scans, List<Placement> placements, int silent, @Nullable Double spacingM) {
  /** Fingerprints further apart than this are too coarse to help. */
  public static final double WIDEST_SPACING_M = 4;

  private static final int MOST_SCANS_OF_A_STAND = 10;
  private static final double SAME_PLACE_M = 0.5;

  /** Takes of forklifts that have left the site model are passed over. */
  public static SurveyResult of(SiteModel site, List<Take> takes) {
    List<SurveyScan> scans = new ArrayList<>();
    var placements = new Placements(site);
    int silent = 0;
    for (Take take : takes) {
      Forklift forklift = site.forklift(take.stretch().forklift()).orElse(null);
      if (forklift != null) {
        List<SurveyScan> taken = take.scans();
        taken.forEach(scan -> placements.add(forklift, scan));
        int kept =
            take.stretch().isStand() ? Math.min(MOST_SCANS_OF_A_STAND, taken.size()) : taken.size();
        IntStream.range(0, kept).forEach(i -> scans.add(taken.get(i * taken.size() / kept)));
        silent += taken.isEmpty() ? 1 : 0;
      }
    }
    return new SurveyResult(scans, placements.all(), silent, spacingM(scans));
  }

  /** The model with these fingerprints in place of earlier ones at the same places. */
  public SiteModel withFingerprints(SiteModel site) {
    List<SurveyScan> survey = new ArrayList<>(awayFrom(site.survey(), placesOf(scans)));
    survey.addAll(scans);
    return site.toBuilder().survey(survey).build();
  }

  /** The model with the named access points added or moved, where the survey calls for that. */
  public SiteModel withPlaces(SiteModel site, Collection<String> bssids) {
    Map<String, AccessPoint> points = new LinkedHashMap<>();
    site.accessPoints().forEach(point -> points.put(point.bssid(), point));
    placements.stream()
        .filter(placement -> bssids.contains(placement.bssid()))
        .flatMap(placement -> placement.change().stream())
        .forEach(point -> points.put(point.bssid(), point));
    return site.toBuilder().accessPoints(List.copyOf(points.values())).build();
  }

  static List<SurveyScan> awayFrom(List<SurveyScan> survey, List<Point> places) {
    return survey.stream()
        .filter(
            scan ->
                places.stream()
                    .noneMatch(place -> place.distanceTo(scan.position()) < SAME_PLACE_M))
        .toList();
  }

  private static List<Point> placesOf(List<SurveyScan> scans) {
    return scans.stream().map(SurveyScan::position).distinct().toList();
  }

  private static @Nullable Double spacingM(List<SurveyScan> scans) {
    List<Point> places = placesOf(scans);
    double spacingM =
        Ranks.median(
                places,
                place ->
                    places.stream()
                        .mapToDouble(place::distanceTo)
                        .filter(gapM -> gapM > 0)
                        .min()
                        .orElse(Double.NaN))
            .orElse(Double.NaN);
    return Double.isNaN(spacingM) ? null : Take.hundredths(spacingM);
  }
}
