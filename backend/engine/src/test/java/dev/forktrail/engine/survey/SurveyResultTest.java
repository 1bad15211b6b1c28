package dev.forktrail.engine.survey;

import static dev.forktrail.engine.survey.CoverageMapTest.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.survey.Placement.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SurveyResultTest {
  private static final AccessPoint HIDDEN =
      new AccessPoint("02:00:00:00:00:aa", new Point(12, 7), 6);
  private static final SiteModel SITE =
      CoverageMapTest.hall(5, box(0, 0, 20, 20)).toBuilder()
          .forklifts(List.of(new Forklift("FL1", List.of(), 2, 3, 1)))
          .build();

  /** Ten seconds of exact ranges, from a phone that reads 3 m long. */
  private static Take take(Point from, Point to) {
    var stretch = new Stretch("FL1", from, to, 100, 110);
    List<Observation> heard = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      double timeS = 100 + step / 4.0;
      for (AccessPoint point :
          Stream.concat(SITE.accessPoints().stream(), Stream.of(HIDDEN)).toList()) {
        double rangeM =
            Math.hypot(point.position().distanceTo(stretch.placeAt(timeS)), point.heightM() - 2);
        heard.add(new Range(timeS, point.bssid(), rangeM + 3, 0.2, -60));
      }
    }
    return new Take(stretch, heard);
  }

  private static SurveyResult standingAt(List<Point> places) {
    return SurveyResult.of(SITE, places.stream().map(place -> take(place, place)).toList());
  }

  private static Placement hidden(SurveyResult result) {
    return result.placements().stream()
        .filter(found -> found.bssid().equals(HIDDEN.bssid()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void standsAroundAnAccessPointPlaceItDespiteThePhonesOffset() {
    SurveyResult result =
        standingAt(Stream.concat(box(2, 2, 18, 18).stream(), box(8, 4, 15, 11).stream()).toList());

    Placement.Estimate at = hidden(result).estimate();
    assertThat(at.position().distanceTo(HIDDEN.position())).isLessThan(0.3);
    assertThat(at.heightM()).isBetween(5.3, 6.5);
    SiteModel applied = result.withPlaces(result.withFingerprints(SITE), List.of(HIDDEN.bssid()));
    assertThat(applied.accessPoints()).hasSize(5).containsAll(SITE.accessPoints());
    assertThat(result.withPlaces(result.withFingerprints(applied), List.of(HIDDEN.bssid())))
        .isEqualTo(applied);
  }

  @Test
  void oneStraightDriveCannotTellTheSides() {
    SurveyResult result = SurveyResult.of(SITE, List.of(take(new Point(0, 14), new Point(24, 14))));

    assertThat(hidden(result).verdict()).isEqualTo(Verdict.AMBIGUOUS);
    assertThat(hidden(result).change()).isEmpty();
    assertThat(result.spacingM()).isBetween(0.5, 1.5);
  }

  @Test
  void fourPlacesAreTooFew() {
    assertThat(hidden(standingAt(box(2, 2, 18, 18))).verdict()).isEqualTo(Verdict.TOO_FEW_SPOTS);
  }

  @Test
  void aDriveThroughARackIsFlawed() {
    var judge =
        Stretch.judgeOn(
            SITE.toBuilder()
                .obstacles(List.of(new Obstacle("r", Obstacle.Kind.RACK, box(4, 4, 8, 8))))
                .build());

    assertThat(judge.apply(new Stretch("FL1", new Point(0, 6), new Point(12, 6), 0, 10)))
        .contains(Stretch.Flaw.THROUGH_AN_OBSTACLE);
    assertThat(judge.apply(new Stretch("FL1", new Point(0, 6), new Point(3, 6), 0, 10))).isEmpty();
    assertThat(judge.apply(new Stretch("FL1", new Point(0, 0), new Point(50, 0), 0, 10)))
        .contains(Stretch.Flaw.TOO_FAST);
  }

  @Property(seed = "1", tries = 40)
  void wildMeasurementsNeverSpoilTheSiteModel(@ForAll long seed) {
    var random = new Random(seed);
    double[] wild = {Double.NaN, 1e300, -5, 0, 3, 17, 150, -70, -500};
    List<Observation> heard = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      heard.add(
          new Range(
              random.nextDouble(30),
              HIDDEN.bssid(),
              wild[random.nextInt(wild.length)],
              0,
              wild[random.nextInt(wild.length)]));
    }

    var result =
        SurveyResult.of(
            SITE,
            List.of(new Take(new Stretch("FL1", new Point(0, 0), new Point(40, 9), 5, 25), heard)));

    assertThat(
            SiteCheck.faultsOf(
                result.withPlaces(result.withFingerprints(SITE), List.of(HIDDEN.bssid()))))
        .isEmpty();
  }
}
