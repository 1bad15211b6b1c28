package dev.forktrail.engine.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.Point;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HealthWatchTest {
  private static final Observation RANGE = new Range(0, Ward.BSSID, 5, 1, -50);
  private static final Observation MOTION = new MotionSample(0, 0, 0, 9.8, 0, 0, 0);
  private static final Observation READ = new TagRead(0, 1, "E2", -50, 1, 865.7, 1, 1);

  private final Ward ward = new Ward();

  private void upload(int seconds, double lateS, Observation... observations) {
    ward.pass(seconds, () -> ward.send(Source.phone("FL1"), ward.nowS - lateS, observations));
  }

  private void drive(double speedMps) {
    ward.watch.see(new ForkliftPosition(ward.nowS, "FL1", 0, 0, 1, 0, speedMps, TrackState.GOOD));
  }

  private void passUnread(int passes, Observation... reads) {
    for (int i = 0; i < passes; i++) {
      ward.pass(
          30,
          () -> {
            if (ward.readerIsUp) {
              ward.send(Source.reader("R1"), ward.nowS, reads);
            }
          });
      ward.watch.found(new UnreadPass(ward.nowS - 20, "G1", "FL1", Action.IN));
    }
    ward.pass(1);
  }

  @Test
  void aReaderInItsFirstSecondsAndAServerThatWasAwayRaiseNothing() {
    ward.readerIsUp = false;
    ward.report(Trouble.READER_UNREACHABLE);
    ward.pass(8);
    ward.report();
    ward.readerIsUp = true;
    upload(60, 0, RANGE, MOTION);
    drive(2);
    ward.nowS += 7200;
    ward.readerIsUp = false;
    ward.pass(8);
    assertThat(ward.story()).isEmpty();
  }

  @Test
  void aDeadGateIsOneProblemWhateverItsErrorsAndHoweverManyPass() {
    ward.pass(10);
    ward.readerIsUp = false;
    ward.report(Trouble.READER_UNREACHABLE);
    passUnread(20);
    ward.report(Trouble.READER_HELD);
    passUnread(20);
    assertThat(ward.watch.wasBlindSince("G1", ward.nowS)).isTrue();
    ward.report();
    ward.readerIsUp = true;
    ward.pass(30);
    assertThat(ward.story()).containsExactly("READER_UNREACHABLE BEGAN", "READER_HELD ENDED");
    assertThat(ward.changes.stream().map(change -> change.problem().id()).distinct()).hasSize(1);
    assertThat(ward.watch.wasBlindSince("G1", ward.nowS)).isFalse();
  }

  @Test
  void aReaderThatComesAndGoesDoesNotFlap() {
    for (int round = 0; round < 50; round++) {
      ward.report(Trouble.READER_UNREACHABLE);
      ward.pass(6);
      ward.report();
      ward.pass(12);
    }
    assertThat(ward.story())
        .containsExactly(
            "READER_UNREACHABLE BEGAN", "READER_UNREACHABLE ENDED", "READER_UNREACHABLE BEGAN");
  }

  @Test
  void anUnpluggedAntennaExplainsItsGateAndOutlastsAnOutageOfItsReader() {
    ward.report(Trouble.ANTENNA_UNPLUGGED);
    passUnread(5);
    ward.report(Trouble.READER_UNREACHABLE);
    ward.pass(30);
    assertThat(ward.story()).containsExactly("ANTENNA_UNPLUGGED BEGAN", "READER_UNREACHABLE BEGAN");
  }

  @Test
  void threePassesWithoutAReadMeanNoTagsUntilTheNextCrossing() {
    passUnread(2);
    ward.cross();
    passUnread(2);
    assertThat(ward.story()).isEmpty();
    passUnread(1);
    ward.cross();
    ward.pass(10);
    assertThat(ward.story()).containsExactly("NO_TAGS BEGAN", "NO_TAGS ENDED");
  }

  @Test
  void aGateThatHearsOtherTagsHasAnotherCause() {
    passUnread(3, READ);
    assertThat(ward.story()).containsExactly("PASSES_UNREAD BEGAN");
  }

  @Test
  void aPhoneSwitchedOffInAParkedForkliftIsOffShiftUntilTheForkliftWorks() {
    upload(60, 0, RANGE, MOTION);
    drive(0);
    ward.pass(4000);
    assertThat(ward.story()).isEmpty();
    ward.cross();
    ward.pass(1);
    upload(10, 0, RANGE, MOTION);
    assertThat(ward.story()).containsExactly("PHONE_SILENT BEGAN", "PHONE_SILENT ENDED");
  }

  @Test
  void aPhoneThatStopsInMidDriveIsSilentAndAForkliftWithoutOneIsNot() {
    ward.cross();
    ward.pass(100);
    upload(10, 0, RANGE, MOTION);
    drive(2);
    ward.pass(55);
    assertThat(ward.story()).isEmpty();
    ward.pass(10);
    assertThat(ward.story()).containsExactly("PHONE_SILENT BEGAN");
  }

  @Test
  void aBacklogIsNoProblemButLastingLatenessIs() {
    upload(20, 100, RANGE, MOTION);
    upload(5, 0, RANGE, MOTION);
    assertThat(ward.story()).isEmpty();
    upload(60, 25, RANGE, MOTION);
    assertThat(ward.story()).containsExactly("PHONE_LATE BEGAN");
  }

  @Test
  void missingRangesCountOnlyWithinCoverage() {
    upload(10, 0, RANGE, MOTION);
    upload(300, 0, MOTION);
    assertThat(ward.story()).isEmpty();
    upload(5, 0, MOTION, new Scan(0, Ward.BSSID, -50));
    upload(130, 0, RANGE);
    assertThat(ward.story()).containsExactly("NO_FTM BEGAN", "NO_FTM ENDED", "NO_MOTION BEGAN");
  }

  @Test
  void aForkliftsReaderMayBeOffWhileTheForkliftIsParked() {
    var reader = new OnboardReader("R1", List.of(), List.of(1), null);
    ward.watch.configure(
        Ward.SITE.toBuilder()
            .gates(List.of())
            .forklifts(List.of(new Forklift("FL1", List.of(), 2, 3, 1, reader)))
            .build());
    upload(10, 0, RANGE, MOTION);
    drive(2);
    ward.readerIsUp = false;
    upload(100, 0, RANGE, MOTION);
    assertThat(ward.story()).isEmpty();
    drive(2);
    upload(15, 0, RANGE, MOTION);
    assertThat(ward.story()).containsExactly("READER_SILENT BEGAN");
  }

  @Test
  void aMisplacedAccessPointIsClearedByCorrectingItsPlace() {
    ward.watch.see(new AccessPointChanged(ward.nowS, Ward.BSSID, Health.MISPLACED, ""));
    ward.pass(60);
    assertThat(ward.story()).containsExactly("ACCESS_POINT_MISPLACED BEGAN");
    ward.watch.configure(
        Ward.SITE.toBuilder()
            .accessPoints(List.of(new AccessPoint(Ward.BSSID, new Point(9, 0), 5)))
            .build());
    ward.pass(10);
    assertThat(ward.story()).endsWith("ACCESS_POINT_MISPLACED ENDED");
  }

  @Test
  void aProblemTakenOverWithoutASnapshotEndsUnderItsOwnId() {
    var old = new HealthProblem(new Symptom(Device.reader("R1"), Trouble.READER_HELD, "a test"), 5);
    ward.watch.resume(List.of(old), true);
    ward.pass(200);
    assertThat(ward.changes).extracting(HealthChanged::problem).containsExactly(old);
    assertThat(ward.story()).containsExactly("READER_HELD ENDED");
  }

  @Property(seed = "1", tries = 30)
  void eachProblemBeginsAndEndsOnceAndSnapshotsChangeNothing(@ForAll long seed) throws IOException {
    List<HealthChanged> changes = live(seed, false);
    assertThat(live(seed, true)).isNotEmpty().isEqualTo(changes);
    Set<String> begun = new HashSet<>();
    Set<String> ended = new HashSet<>();
    for (HealthChanged change : changes) {
      String id = change.problem().id();
      assertThat(begun.add(id)).isEqualTo(change.phase() == HealthChanged.Phase.BEGAN);
      assertThat(ended).doesNotContain(id);
      if (change.phase() == HealthChanged.Phase.ENDED) {
        ended.add(id);
      }
    }
    assertThat(ended).isEqualTo(begun);
  }

  private static List<HealthChanged> live(long seed, boolean restarting) throws IOException {
    var random = new Random(seed);
    var test = new HealthWatchTest();
    Ward ward = test.ward;
    for (int step = 0; step < 80; step++) {
      switch (random.nextInt(9)) {
        case 0 -> ward.report(List.of(Trouble.values()).get(random.nextInt(8)));
        case 1 -> ward.report();
        case 2 -> ward.readerIsUp = random.nextBoolean();
        case 3 -> ward.cross();
        case 4 -> test.passUnread(random.nextInt(4));
        case 5 -> test.drive(random.nextInt(3));
        case 6 ->
            test.upload(
                random.nextInt(150), random.nextInt(20), random.nextBoolean() ? RANGE : MOTION);
        case 7 ->
            ward.watch.see(
                new AccessPointChanged(
                    ward.nowS, Ward.BSSID, List.of(Health.values()).get(random.nextInt(3)), ""));
        default -> ward.pass(random.nextInt(100));
      }
      if (restarting) {
        ward.restart();
      }
    }
    ward.report();
    ward.readerIsUp = true;
    ward.cross();
    ward.watch.see(new AccessPointChanged(ward.nowS, Ward.BSSID, Health.OK, ""));
    test.upload(130, 0, RANGE, MOTION);
    return ward.changes;
  }
}
