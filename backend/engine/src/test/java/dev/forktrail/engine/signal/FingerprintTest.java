package dev.forktrail.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private static final Point BETWEEN_SPOTS = new Point(13, 7);

  private final Hall hall = new Hall();
  private final List<SurveyScan> survey = hall.survey(40);
  private SignalLocator locator = Hall.locator(Hall.site().survey(survey));

  @Test
  void findsAParkedPhoneBetweenSpotsAndKeepsItsRadius() {
    Place early = parked(0, 2);
    Place late = parked(2, 60);
    assertThat(Hall.errorM(late, BETWEEN_SPOTS)).isLessThan(0.3);
    assertThat(late.accuracyM()).isGreaterThan(0.7 * early.accuracyM());
  }

  @Test
  void needsNoPlacesOfAccessPoints() {
    locator = Hall.locator(Hall.site().accessPoints(List.of()).survey(survey));
    assertThat(Hall.errorM(parked(0, 5), BETWEEN_SPOTS)).isLessThan(0.7);
  }

  @Test
  void keepsUpWithAForkliftThatSetsOffAtFullSpeed() {
    parked(0, 10);
    for (int step = 0; step < 35; step++) {
      Point at = new Point(13 + 0.7 * step, 7);
      Place place = locator.locate("A", hall.ranges(10 + 0.2 * step, at), false).orElseThrow();
      assertThat(Hall.errorM(place, at)).isLessThan(1.2).isLessThan(place.accuracyM());
    }
  }

  @Test
  void correctsForAPhoneOfAnotherModel() {
    hall.gainDb = -9;
    hall.offsetM = 3;
    assertThat(Hall.errorM(parked(0, 5), BETWEEN_SPOTS)).isLessThan(0.5);
  }

  @Test
  void dropsAbsurdScansFromTheSurvey() {
    List<SurveyScan> spoiled = new ArrayList<>(survey);
    for (int i = 0; i < survey.size(); i += 35) {
      var absurd =
          List.of(new SurveyReading("ap0", 300.0, -3.0), new SurveyReading("ap3", 200.0, null));
      spoiled.add(new SurveyScan(survey.get(i).position(), absurd));
    }
    locator = Hall.locator(Hall.site().survey(spoiled));
    Place place = parked(0, 5);
    assertThat(Hall.errorM(place, BETWEEN_SPOTS)).isLessThan(0.3);
    assertThat(new RadioMap(spoiled, Hall.POINTS).transmitter("ap0").variances[Spot.RANGE])
        .isLessThan(0.5);
  }

  @Test
  void joinsAScanThatComesOneReadingAtATime() {
    Place place = null;
    double timeS = 0;
    for (Observation heard : hall.ranges(0, BETWEEN_SPOTS)) {
      Range it = (Range) heard;
      timeS += 0.01;
      Range later = new Range(timeS, it.bssid(), it.rangeM(), Double.NaN, it.rssiDbm());
      place = locator.locate("A", List.of(later), false).orElse(null);
    }
    assertThat(Hall.errorM(place, BETWEEN_SPOTS)).isLessThan(0.8);
  }

  @Test
  void outsideTheSurveyLeavesARangingPhoneAloneAndUsesPathLossForAnother() {
    locator = Hall.locator(Hall.site().survey(hall.survey(10)));
    Point far = new Point(36, 10);
    assertThat(locator.locate("A", hall.ranges(0, far), true)).isEmpty();
    assertThat(locator.locate("B", hall.ranges(0, far), false).orElseThrow().x()).isGreaterThan(14);
    Point near = new Point(12.9, 10);
    hall.teach(locator, "A", near);
    assertThat(locator.locate("A", hall.ranges(1, near), true)).isEmpty();
    assertThat(locator.locate("A", hall.ranges(20, new Point(5, 5)), true)).isPresent();
  }

  @Test
  void theBaselineReturnsTheSpotOfASurveyedScan() {
    KnnTracker baseline = new KnnTracker();
    baseline.configure(Hall.site().survey(survey).build());
    var position = (ForkliftPosition) baseline.accept("A", hall.ranges(3, new Point(12, 6))).get(0);
    assertThat(new Point(position.x(), position.y()).distanceTo(new Point(12, 6))).isLessThan(0.7);
    assertThat(baseline.accept("A", List.of(new Range(4, "stranger", 1, 1, -50)))).isEmpty();
  }

  private Place parked(int fromS, int toS) {
    Place place = null;
    for (int step = 5 * fromS; step < 5 * toS; step++) {
      place = locator.locate("A", hall.ranges(0.2 * step, BETWEEN_SPOTS), true).orElseThrow();
    }
    return place;
  }
}
