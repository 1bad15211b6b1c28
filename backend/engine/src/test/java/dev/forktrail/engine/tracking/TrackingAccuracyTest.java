package dev.forktrail.engine.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.site.Obstacle;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrackingAccuracyTest {
  private final FleetTracker tracker = Drive.tracker(Drive.hall().build());

  @Test
  void findsAForkliftWithinASecondOfAColdStart() {
    assertThat(new Drive(1, 31, 8).go(1, 0, 0).feed(tracker).lastErrorM()).isLessThan(1.5);
  }

  @Test
  void followsFastLapsWithAnHonestRadius() {
    Outcome outcome = new Drive(2, 12, 10).laps(4).feed(tracker);
    assertThat(outcome.meanErrorM()).isLessThan(0.9);
    assertThat(outcome.shareWithinRadius()).isGreaterThan(0.9);
    assertThat(outcome.last().accuracyM()).isLessThan(3);
  }

  @Test
  void measuresInThreeDimensionsUnderAnAccessPoint() {
    assertThat(new Drive(3, 20, 2).go(20, 0, 0).feed(tracker).meanErrorM()).isLessThan(0.7);
  }

  @Test
  void learnsThePhonesOffsetAndScale() {
    Drive drive = new Drive(4, 12, 10);
    drive.offsetM = -3;
    drive.scale = 0.06;
    drive.laps(2).feed(tracker);
    assertThat(drive.laps(2).feed(tracker).meanErrorM()).isLessThan(0.9);
  }

  @Test
  void aGyroscopeHelpsInAnyMounting() {
    double withoutM = sparseLapsErrorM();
    assertThat(sparseLapsErrorM(0, 0, 1)).isLessThan(0.8 * withoutM);
    assertThat(sparseLapsErrorM(0, 0.8, -0.6)).isLessThan(0.8 * withoutM);
    assertThat(sparseLapsErrorM(-0.96, 0.28, 0)).isLessThan(0.8 * withoutM);
  }

  @Test
  void recoversWithinThreeSecondsOfBeingCarriedAway() {
    Drive drive = new Drive(5, 5, 5).go(30, 0, 0);
    drive.feed(tracker);
    assertThat(drive.carriedTo(33, 24).go(3, 0, 0).feed(tracker).lastErrorM()).isLessThan(1.5);
  }

  @Test
  void startsAfreshAfterALongSilence() {
    Drive drive = new Drive(6, 5, 5).go(10, 0, 0);
    drive.feed(tracker);
    drive.silent(86_400).carriedTo(30, 20).go(1, 0, 0);
    assertThat(drive.feed(tracker).lastErrorM()).isLessThan(1.5);
  }

  @Test
  void reversingKeepsTheHeadingAndGivesANegativeSpeed() {
    Drive drive = new Drive(7, 5, 15);
    drive.up = new double[] {0, 1, 0};
    // Changes of speed show the filter which way the phone is mounted.
    var forward =
        drive.go(2, 0, 0).go(4, 2, 0).go(3, 1, 0).go(2, 0, 0).go(5, 2, 0).feed(tracker).last();
    var backward = drive.go(1, 1, 0).go(2, 0, 0).go(4, -1.2, 0).feed(tracker).last();
    assertThat(forward.headingRad()).isCloseTo(0, within(0.3));
    assertThat(forward.speedMps()).isCloseTo(2, within(0.6));
    assertThat(backward.headingRad()).isCloseTo(0, within(0.5));
    assertThat(backward.speedMps()).isCloseTo(-1.2, within(0.6));
  }

  @Test
  void staysInTheAisleBetweenTwoRacks() {
    var racks =
        List.of(
            new Obstacle("south", Obstacle.Kind.RACK, Drive.box(2, 12, 38, 14.4)),
            new Obstacle("north", Obstacle.Kind.RACK, Drive.box(2, 15.6, 38, 18)));
    var mapped =
        Drive.tracker(Drive.hall().outline(Drive.box(0, 0, 40, 30)).obstacles(racks).build());
    Drive drive = new Drive(8, 5, 15);
    drive.blockedShare = 0.5;
    drive.go(2, 0, 0).feed(mapped);
    assertThat(drive.go(15, 2, 0).feed(mapped).positions())
        .allSatisfy(position -> assertThat(position.y()).isBetween(14.4, 15.6));
  }

  private static double sparseLapsErrorM(double... up) {
    FleetTracker tracker = Drive.tracker(Drive.hall().build());
    Drive drive = new Drive(9, 12, 10);
    drive.up = up;
    drive.ticksPerRange = 5;
    drive.laps(1).feed(tracker);
    return drive.laps(4).feed(tracker).meanErrorM();
  }
}
