package dev.forktrail.engine.signal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathLossTest {
  private static final Point MIDDLE = new Point(20, 10);

  private final Hall hall = new Hall();
  private SignalLocator locator = Hall.locator(Hall.site());

  @Test
  void saysNothingWhileRangesHoldATrack() {
    assertThat(locator.locate("A", hall.ranges(0, MIDDLE), true)).isEmpty();
  }

  @Test
  void whatOneForkliftLearnedServesAnotherWithAnotherGainAfterANewConfiguration() {
    double untaughtM = meanErrorM(0);
    for (int i = 0; i < 300; i++) {
      hall.teach(locator, "A", hall.anywhere());
    }
    locator.configure(Hall.site().name("Renamed").build());
    hall.gainDb = -7;
    assertThat(meanErrorM(10_000)).isLessThan(3).isLessThan(0.6 * untaughtM);
  }

  @Test
  void neverPutsAForkliftInARack() {
    var corners = List.of(new Point(0, 7), new Point(40, 7), new Point(40, 13), new Point(0, 13));
    locator =
        Hall.locator(
            Hall.site().obstacles(List.of(new Obstacle("r", Obstacle.Kind.RACK, corners))));
    for (int timeS = 0; timeS < 20; timeS++) {
      Place place = locator.locate("A", hall.scan(timeS, new Point(20, 6.5)), false).orElseThrow();
      assertThat(Math.abs(place.y() - 10)).isGreaterThanOrEqualTo(3);
    }
  }

  @Test
  void coastsWithAGrowingRadiusAndThenGivesUp() {
    Place heard = locator.locate("A", hall.scan(0, MIDDLE), false).orElseThrow();
    assertThat(locator.locate("A", silence(5), false).orElseThrow().accuracyM())
        .isGreaterThan(heard.accuracyM() + 1);
    assertThat(locator.locate("A", silence(11), false)).isEmpty();
  }

  @Test
  void ignoresALateBatchButSurvivesAClockThatWasWrong() {
    assertThat(locator.locate("A", hall.scan(1e9, MIDDLE), false)).isPresent();
    assertThat(locator.locate("A", hall.scan(1e9 - 5, MIDDLE), false)).isEmpty();
    assertThat(locator.locate("A", hall.scan(7, MIDDLE), false)).isPresent();
  }

  private static List<Observation> silence(double timeS) {
    return List.of(new MotionSample(timeS, 0, 0, 9.8, 0, 0, 0));
  }

  private double meanErrorM(double fromS) {
    double sumM = 0;
    for (int i = 0; i < 100; i++) {
      Point at = hall.anywhere();
      sumM +=
          Hall.errorM(locator.locate("B", hall.scan(fromS + 20 * i, at), false).orElseThrow(), at);
    }
    return sumM / 100;
  }
}
