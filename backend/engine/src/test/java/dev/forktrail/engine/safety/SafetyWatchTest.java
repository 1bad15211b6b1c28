package dev.forktrail.engine.safety;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SiteModelBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SafetyWatchTest {
  private static final Drive EAST_BRAKING = new Drive(-15, 0, 0, 2, 6);
  private static final Drive WEST_BRAKING = new Drive(15, 0, PI, 2, 6);
  private static final Drive EAST = Drive.steady(-10, 0, 0, 2);

  private final SiteModelBuilder site =
      SiteModel.builder()
          .forklifts(
              IntStream.range(0, 6)
                  .mapToObj(i -> new Forklift("FL" + i, List.of(), 2, 2.4, 1.2))
                  .toList());
  private double accuracyM = 1;
  private TrackState state = TrackState.GOOD;

  private List<ForkliftPosition> reports(Drive... drives) {
    List<ForkliftPosition> reports = new ArrayList<>();
    for (int half = 0; half < 40; half++) {
      for (int i = 0; i < drives.length; i++) {
        reports.add(drives[i].at("FL" + i, half / 2.0 + i * 0.07, accuracyM, state));
      }
    }
    return reports;
  }

  private SafetyWatch watch() {
    var watch = new SafetyWatch();
    watch.configure(site.build());
    return watch;
  }

  private static List<NearMiss> finish(SafetyWatch watch, List<ForkliftPosition> reports) {
    List<NearMiss> found = new ArrayList<>();
    reports.forEach(report -> found.addAll(watch.see(report)));
    found.addAll(watch.tick(100));
    return found;
  }

  private List<NearMiss> found(Drive... drives) {
    return finish(watch(), reports(drives));
  }

  private static NearMiss only(List<NearMiss> found) {
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  private void rack(double west, double south, double east, double north) {
    site.obstacles(
        List.of(
            new Obstacle(
                "R",
                Obstacle.Kind.RACK,
                List.of(
                    new Point(west, south),
                    new Point(east, south),
                    new Point(east, north),
                    new Point(west, north)))));
  }

  @Test
  void aLateStopHeadOnIsOneSevereRecord() {
    NearMiss miss = only(found(EAST_BRAKING, WEST_BRAKING));
    assertThat(miss.kind()).isEqualTo(NearMiss.Kind.HEAD_ON);
    assertThat(miss.severity()).isEqualTo(NearMiss.Severity.SEVERE);
    assertThat(miss.timeToCollisionS()).isCloseTo(3.6 / 4, within(0.1));
    assertThat(miss.closestGapM()).isCloseTo(3.6 - 4.0 / 3, within(0.01));
    assertThat(miss.closingSpeedMps()).isCloseTo(4, within(0.3));
    assertThat(miss.x()).isCloseTo(0, within(0.2));
    assertThat(miss.postEncroachmentS()).isNaN();
  }

  @Test
  void aLateSwerveWithoutBrakingIsFound() {
    List<ForkliftPosition> reports = reports(EAST, Drive.steady(14, 0, PI, 2));
    reports.replaceAll(at -> at.forklift().equals("FL1") ? at : swerving(at));
    assertThat(only(finish(watch(), reports)).kind()).isEqualTo(NearMiss.Kind.HEAD_ON);
  }

  /** Moves 2 m to the left between 3.5 s and 5.5 s. */
  private static ForkliftPosition swerving(ForkliftPosition at) {
    double sinceS = Math.max(0, Math.min(2, at.timeS() - 3.5));
    double sidewaysMps = sinceS > 0 && sinceS < 2 ? 1 : 0;
    return new ForkliftPosition(
        at.timeS(),
        at.forklift(),
        at.x(),
        sinceS,
        at.accuracyM(),
        Math.atan2(sidewaysMps, 2),
        Math.hypot(sidewaysMps, 2),
        at.state());
  }

  @Test
  void theSiteSetsTheLimits() {
    site.safety(new SafetySettings(null, 0.5, null, null));
    assertThat(only(found(EAST_BRAKING, WEST_BRAKING)).severity())
        .isEqualTo(NearMiss.Severity.CONFLICT);
    site.safety(new SafetySettings(null, null, 0.5, null));
    assertThat(found(EAST, Drive.steady(0, -15.6, PI / 2, 2))).isEmpty();
    site.safety(new SafetySettings(2.0, 2.5, null, null));
    assertThat(SiteCheck.faultsOf(site.build()))
        .extracting(SiteFault::pointer)
        .containsExactly("/safety/severeTimeToCollisionS");
  }

  @Test
  void crossingASecondBehindIsAConflictAndThreeSecondsIsNot() {
    NearMiss miss = only(found(EAST, Drive.steady(0, -15.6, PI / 2, 2)));
    assertThat(miss.kind()).isEqualTo(NearMiss.Kind.CROSSING);
    assertThat(miss.postEncroachmentS()).isCloseTo(1, within(0.21));
    assertThat(miss.closestGapM()).isCloseTo(Math.sqrt(2), within(0.05));
    assertThat(miss.timeToCollisionS()).isNaN();
    assertThat(found(EAST, Drive.steady(0, -19.6, PI / 2, 2))).isEmpty();
  }

  @Test
  void brakingLateBehindAStandingForkliftIsFollowing() {
    assertThat(only(found(EAST_BRAKING, Drive.steady(1, 0, 0, 0))).kind())
        .isEqualTo(NearMiss.Kind.FOLLOWING);
  }

  @Test
  void ordinaryPassingIsNoneEvenWhenTheTracksOverlap() {
    accuracyM = 1.5;
    assertThat(found(EAST, Drive.steady(10, 2, PI, 2))).isEmpty();
    assertThat(found(EAST, Drive.steady(10, 0.4, PI, 2))).isEmpty();
  }

  @Test
  void ordinaryFollowingAndParkingAreNone() {
    assertThat(found(EAST, Drive.steady(-14, 0, 0, 2))).isEmpty();
    assertThat(found(Drive.steady(0, 0, 0, 0), Drive.steady(1, 0, PI, 0))).isEmpty();
  }

  @Test
  void nothingHappensThroughAWall() {
    rack(-0.1, -5, 0.1, 5);
    assertThat(found(EAST_BRAKING, WEST_BRAKING)).isEmpty();
  }

  @Test
  void aBlindCornerHidesNothing() {
    rack(-20, -20, -1, -1);
    assertThat(only(found(EAST_BRAKING, new Drive(0, -15, PI / 2, 2, 6))).kind())
        .isEqualTo(NearMiss.Kind.CROSSING);
  }

  @Test
  void lostAndVagueTracksGiveNone() {
    state = TrackState.LOST;
    assertThat(found(EAST_BRAKING, WEST_BRAKING)).isEmpty();
    state = TrackState.DEGRADED;
    accuracyM = 8;
    assertThat(found(EAST_BRAKING, WEST_BRAKING)).isEmpty();
  }

  @Test
  void anEncounterEndsThoughItsPhonesFallSilent() {
    SafetyWatch watch = watch();
    reports(EAST_BRAKING, WEST_BRAKING).subList(0, 32).forEach(watch::see);
    assertThat(watch.tick(12)).isEmpty();
    assertThat(watch.tick(30)).hasSize(1);
  }

  @Property(seed = "6", tries = 100)
  void noCourseLeadsThroughARackOrWall(@ForAll long seed) {
    var random = new Random(seed);
    accuracyM = random.nextDouble(0.3, 2.5);
    double halfM = random.nextDouble(0.1, 1.2);
    rack(-halfM, -60, halfM, 60);
    assertThat(found(stoppingAt(-halfM - 1.4, 0, random), stoppingAt(halfM + 1.4, PI, random)))
        .isEmpty();
  }

  private static Drive stoppingAt(double x, double aboutRad, Random random) {
    double headingRad = aboutRad + random.nextDouble(-0.8, 0.8);
    double speedMps = random.nextDouble(1, 3.5);
    double wayM = 6 * speedMps + speedMps * speedMps / 6;
    return new Drive(
        x - wayM * Math.cos(headingRad), -wayM * Math.sin(headingRad), headingRad, speedMps, 6);
  }

  @Property(seed = "6", tries = 100)
  void parkedForkliftsAreNoneHoweverTheirTracksWander(@ForAll long seed) {
    var random = new Random(seed);
    List<ForkliftPosition> wandering = new ArrayList<>();
    double[] headingsRad = random.doubles(4, 0, 2 * PI).toArray();
    for (int half = 0; half < 40; half++) {
      for (int i = 0; i < headingsRad.length; i++) {
        wandering.add(
            new ForkliftPosition(
                half / 2.0,
                "FL" + i,
                2 * i + random.nextDouble(-0.5, 0.5),
                random.nextDouble(-0.5, 0.5),
                1.5,
                headingsRad[i],
                random.nextDouble(-0.15, 0.15),
                state));
      }
    }
    assertThat(finish(watch(), wandering)).isEmpty();
  }

  @Property(seed = "6", tries = 100)
  void twoLanePassingIsNoneAtAnySpeedEvenIfOneBrakes(@ForAll long seed) {
    var random = new Random(seed);
    accuracyM = random.nextDouble(1.5, 2.5);
    double apartM = 2 + random.nextDouble(-1.2, 1.2);
    var east = new Drive(-10, 0, 0, random.nextDouble(1, 3.5), random.nextDouble(2, 20));
    assertThat(found(east, Drive.steady(8, apartM, PI, random.nextDouble(1.2, 3.5)))).isEmpty();
  }

  @Property(seed = "6", tries = 20)
  void neitherLagNorARestartChangesTheRecords(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Drive[] drives = {EAST_BRAKING, WEST_BRAKING, null, null, null, null};
    for (int i = 2; i < drives.length; i++) {
      double headingRad = random.nextDouble(2 * PI);
      drives[i] =
          new Drive(
              -15 * Math.cos(headingRad),
              random.nextDouble(4) - 15 * Math.sin(headingRad),
              headingRad,
              random.nextDouble(1, 3),
              random.nextDouble(3, 12));
    }
    List<NearMiss> expected = found(drives);

    double[] lagS = random.doubles(drives.length, 0, 12).toArray();
    List<ForkliftPosition> late = reports(drives);
    late.sort(Comparator.comparingDouble(at -> at.timeS() + lagS[at.forklift().charAt(2) - '0']));
    int cut = random.nextInt(late.size());
    SafetyWatch before = watch();
    List<NearMiss> found = new ArrayList<>();
    late.subList(0, cut).forEach(report -> found.addAll(before.see(report)));
    var bytes = new ByteArrayOutputStream();
    before.writeTo(new DataOutputStream(bytes));
    SafetyWatch after = watch();
    after.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    found.addAll(finish(after, late.subList(cut, late.size())));

    assertThat(found).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
  }
}
