package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.Drive.FORKLIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class FleetTrackerTest {
  private static final SiteModel HALL = Drive.hall().build();

  @Property(seed = "1", tries = 12)
  void aSnapshotGoesOnExactlyAsAnUnbrokenRun(@ForAll long seed, @ForAll @IntRange(max = 30) int cut)
      throws IOException {
    Drive drive = new Drive(seed, 12, 10);
    drive.up = new double[] {0, 0.6, 0.8};
    drive.ticksPerRange = 3;
    List<Drive.Batch> batches = drive.laps(1).carriedTo(30, 25).go(3, 0, 0).batches;
    FleetTracker unbroken = Drive.tracker(HALL);
    batches.subList(0, cut).forEach(batch -> unbroken.accept(FORKLIFT, batch.observations()));
    FleetTracker restored = Drive.tracker(HALL);
    restored.readFrom(new DataInputStream(new ByteArrayInputStream(snapshot(unbroken))));
    for (Drive.Batch batch : batches.subList(cut, batches.size())) {
      assertThat(restored.accept(FORKLIFT, batch.observations()))
          .isNotEmpty()
          .isEqualTo(unbroken.accept(FORKLIFT, batch.observations()));
    }
    assertThat(snapshot(restored)).isEqualTo(snapshot(unbroken)).hasSizeLessThan(80_000);
  }

  @Property(seed = "2", tries = 5)
  void neitherBatchSizeNorOrderWithinABatchChangesTheTrack(@ForAll long seed) {
    Drive drive = new Drive(seed, 12, 10);
    drive.up = new double[] {0, 0, 1};
    List<Observation> all = new ArrayList<>();
    drive.go(5, 2, 0.2).batches.forEach(batch -> all.addAll(batch.observations()));
    Collections.shuffle(all, new Random(seed));
    assertThat(Drive.tracker(HALL).accept(FORKLIFT, all))
        .containsExactly(drive.feed(Drive.tracker(HALL)).last());
  }

  @Property(seed = "3", tries = 40)
  void absurdNumbersNeverPoisonATrack(@ForAll("absurd") List<Double> numbers) {
    FleetTracker tracker = Drive.tracker(HALL);
    Drive drive = new Drive(1, 12, 10);
    double nowS = drive.go(2, 1, 0).feed(tracker).last().timeS();
    double a = numbers.get(0);
    double b = numbers.get(1);
    tracker.accept(
        FORKLIFT,
        List.of(
            new Range(nowS, "a", a, b, b),
            new Range(numbers.get(2), "b", 10, a, a),
            new MotionSample(nowS, a, b, a, b, a, numbers.get(3))));
    Outcome after = drive.go(3, 1, 0).feed(tracker);
    assertThat(after.lastErrorM()).isLessThan(2);
    assertThat(after.last().accuracyM()).isBetween(0.1, 5.0);
    assertThat(after.last().speedMps()).isFinite();
  }

  @Provide
  Arbitrary<List<Double>> absurd() {
    return Arbitraries.of(
            Double.NaN, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, 1e300, 1e9, 4e3, 0.0, -19.0)
        .list()
        .ofSize(4);
  }

  @Example
  void unknownForkliftsAndAccessPointsGiveNoPosition() {
    FleetTracker tracker = Drive.tracker(HALL);
    assertThat(tracker.accept("FL9", List.of(new Range(1, "a", 9, 0, 0)))).isEmpty();
    assertThat(tracker.accept(FORKLIFT, List.of(new Range(1, "z", 9, 0, 0)))).isEmpty();
    assertThat(tracker.accept(FORKLIFT, List.of())).isEmpty();
  }

  @Example
  void withoutRangesTheRadiusGrowsAndThenPositionsStop() {
    FleetTracker tracker = Drive.tracker(HALL);
    ForkliftPosition last = new Drive(1, 12, 10).go(5, 2, 0).feed(tracker).last();
    List<Event> coasting =
        tracker.accept(FORKLIFT, List.of(new MotionSample(15, 0, 0, 9.8, 0, 0, 0)));
    assertThat(((ForkliftPosition) coasting.get(0)).accuracyM())
        .isGreaterThan(2 * last.accuracyM());
    assertThat(tracker.accept(FORKLIFT, List.of(new MotionSample(40, 0, 0, 9.8, 0, 0, 0))))
        .noneMatch(ForkliftPosition.class::isInstance);
  }

  @Example
  void aNewSiteModelKeepsTracksAndCalibration() throws IOException {
    FleetTracker tracker = Drive.tracker(HALL);
    new Drive(1, 12, 10).laps(1).feed(tracker);
    byte[] before = snapshot(tracker);
    tracker.configure(Drive.hall().name("Renamed").outline(Drive.box(0, 0, 40, 30)).build());
    assertThat(snapshot(tracker)).isEqualTo(before);
  }

  @Example
  void aTrackLeavesARackThatWasDrawnOverIt() {
    FleetTracker tracker = Drive.tracker(HALL);
    Drive drive = new Drive(1, 12, 10);
    drive.go(5, 0, 0).feed(tracker);
    var rack = new Obstacle("new", Obstacle.Kind.RACK, Drive.box(9, 7, 15, 13));
    tracker.configure(Drive.hall().obstacles(List.of(rack)).build());
    assertThat(drive.go(12, 1.5, 0).feed(tracker).lastErrorM()).isLessThan(1.5);
  }

  private static byte[] snapshot(FleetTracker tracker) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tracker.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
