package dev.forktrail.engine.tracking.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.Tracker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BaselineTrackerTest {
  private static final List<AccessPoint> POINTS =
      List.of(
          new AccessPoint("a", new Point(0, 0), 7),
          new AccessPoint("b", new Point(30, 0), 7),
          new AccessPoint("c", new Point(0, 20), 7),
          new AccessPoint("d", new Point(30, 20), 7));
  private static final List<Supplier<Tracker>> BOTH =
      List.of(BaselineTracker::leastSquares, BaselineTracker::kalmanFilter);

  private static Tracker configured(Supplier<Tracker> method) {
    Tracker tracker = method.get();
    var forklift = new Forklift("F", List.of(), 2, 3, 1);
    tracker.configure(
        SiteModel.builder().accessPoints(POINTS).forklifts(List.of(forklift)).build());
    return tracker;
  }

  private static List<Observation> ranges(double timeS, double x, double y) {
    return POINTS.stream()
        .<Observation>map(
            to ->
                new Range(
                    timeS,
                    to.bssid(),
                    Math.hypot(to.position().distanceTo(new Point(x, y)), 5),
                    1,
                    -60))
        .toList();
  }

  @Property(seed = "1", tries = 50)
  void leastSquaresFindsThePlaceOfExactRangesFromAbove(
      @ForAll @DoubleRange(min = -5, max = 35) double x,
      @ForAll @DoubleRange(min = -5, max = 25) double y) {
    List<Event> events = configured(BaselineTracker::leastSquares).accept("F", ranges(0, x, y));

    var said = (ForkliftPosition) events.get(0);
    assertThat(Math.hypot(said.x() - x, said.y() - y)).isLessThan(0.01);
  }

  @Test
  void theKalmanFilterLearnsSpeedAndDirection() {
    Tracker tracker = configured(BaselineTracker::kalmanFilter);
    for (double timeS = 0; timeS < 10; timeS += 0.25) {
      tracker.accept("F", ranges(timeS, 5, 1.5 * timeS));
    }

    var said = (ForkliftPosition) tracker.accept("F", ranges(10, 5, 15)).get(0);

    assertThat(said.y()).isCloseTo(15, within(0.02));
    assertThat(said.speedMps()).isCloseTo(1.5, within(0.02));
    assertThat(said.headingRad()).isCloseTo(Math.PI / 2, within(0.02));
  }

  @Test
  void tooFewLateOrAbsurdRangesGiveNoPosition() {
    for (Supplier<Tracker> method : BOTH) {
      Tracker tracker = configured(method);
      assertThat(tracker.accept("F", ranges(5, 5, 5).subList(0, 2))).isEmpty();
      assertThat(tracker.accept("F", List.of(new Range(5.5, "c", 1e300, 1, -60)))).isEmpty();
      assertThat(tracker.accept("F", ranges(6, 5, 5))).hasSize(1);
      assertThat(tracker.accept("F", ranges(4, 5, 5))).isEmpty();
    }
  }

  @Test
  void aSnapshotGoesOnAsTheOriginalDoes() throws IOException {
    for (Supplier<Tracker> method : BOTH) {
      Tracker original = configured(method);
      original.accept("F", ranges(0, 5, 5));
      original.accept("F", ranges(1, 6, 5));
      var bytes = new ByteArrayOutputStream();
      original.writeTo(new DataOutputStream(bytes));
      Tracker restored = configured(method);
      restored.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

      List<Observation> one = ranges(1.5, 7, 5).subList(0, 1);
      assertThat(restored.accept("F", one)).isNotEmpty().isEqualTo(original.accept("F", one));
    }
  }
}
