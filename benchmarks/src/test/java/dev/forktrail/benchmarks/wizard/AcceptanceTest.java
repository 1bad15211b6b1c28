package dev.forktrail.benchmarks.wizard;

import static dev.forktrail.engine.event.Action.IN;
import static dev.forktrail.engine.event.Action.OUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.acceptance.Advice;
import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.acceptance.Assessment.Outcome;
import dev.forktrail.engine.acceptance.Assessment.Phase;
import dev.forktrail.engine.acceptance.Drive;
import dev.forktrail.engine.acceptance.HeardTag;
import dev.forktrail.simulator.radio.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wizard's analysis, on the simulator's reads. */
class AcceptanceTest {
  private final Rig usual = new Rig(1, Band.ETSI, 30, Phase.FALLS);

  @ParameterizedTest
  @CsvSource({
    "ETSI,30,FALLS",
    "FCC,30,RISES",
    "FCC,-30,FALLS",
    "ETSI,-30,RISES",
    "ETSI,30,ABSENT",
    "FCC,-30,ABSENT"
  })
  void fourDrivesGiveTheTagsTheSignAndTheLean(Band band, int tiltDegrees, Phase phase) {
    var rig = new Rig(2, band, tiltDegrees, phase);
    List<Drive> drives = rig.round();
    Assessment found = rig.assess(drives);

    assertThat(WizardCheck.suggestedTags(drives.get(0))).isEqualTo(rig.tags);
    assertThat(found.outcome()).isEqualTo(Outcome.PASSED);
    assertThat(found.phase()).isEqualTo(phase);
    assertThat(found.leansOutward()).isEqualTo(tiltDegrees < 0);
    assertThat(found.limits().safeSpeedMps() == null).isEqualTo(phase == Phase.ABSENT);
    assertThat(WizardCheck.right(rig, found, rig.drive(OUT))).isTrue();
  }

  @Test
  void aLoadAndParkedPalletsAreToldFromTheForklift() {
    assertThat(HeardTag.among(Rig.GATE, usual.drive(IN).reads()))
        .extracting(HeardTag::kind)
        .startsWith(HeardTag.Kind.MOVING, HeardTag.Kind.MOVING, HeardTag.Kind.LOAD)
        .contains(HeardTag.Kind.STRAY);
  }

  @Test
  void tooFewDrivesSayWhichAreMissing() {
    assertThat(usual.assess(List.of()).reason()).isEqualTo("Still to drive: 2 IN and 2 OUT.");
    Assessment found = usual.assess(List.of(usual.drive(IN), usual.drive(IN), usual.drive(OUT)));

    assertThat(found.outcome()).isEqualTo(Outcome.TOO_FEW);
    assertThat(found.reason()).isEqualTo("Still to drive: 1 OUT.");
    assertThat(found.limits()).isNull();
  }

  @Test
  void aDriveDeclaredTheWrongWayIsNamed() {
    List<Drive> drives = new ArrayList<>(usual.round());
    drives.add(2, new Drive(OUT, usual.drive(IN).reads()));
    Assessment found = usual.assess(drives);

    assertThat(found.outcome()).isEqualTo(Outcome.CONTRADICTORY);
    assertThat(found.reason()).contains("drive 3 looked the opposite");
  }

  @Test
  void aDriveThatNeverHappenedIsNamed() {
    assertThat(usual.assess(List.of(usual.drive(IN), new Drive(OUT, List.of()))).reason())
        .contains("not heard in drive 2");
  }

  @Test
  void anAntennaWithoutTiltFailsWithAdviceToTiltIt() {
    var rig = new Rig(3, Band.ETSI, 0, Phase.FALLS);
    Assessment found = rig.assess(rig.round());

    assertThat(found.outcome()).isIn(Outcome.UNCLEAR, Outcome.CONTRADICTORY);
    assertThat(found.advice())
        .filteredOn(Advice::needed)
        .extracting(Advice::topic)
        .contains(Advice.Topic.TILT);
  }

  @Test
  void lessPowerLeavesLessMargin() {
    double fullDb = usual.assess(usual.round()).limits().marginDb();
    Assessment weak =
        usual.assess(Stream.of(IN, OUT, IN, OUT).map(way -> usual.drive(way, 1.5, 3)).toList());

    assertThat(fullDb - weak.limits().marginDb()).isBetween(1.0, 5.0);
  }
}
