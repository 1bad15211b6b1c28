package dev.forktrail.service.recording;

import static java.time.Instant.ofEpochSecond;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.NearMiss.Severity;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.service.recording.Comparison.CrossingDifference;
import dev.forktrail.service.recording.Comparison.NearMissDifference;
import dev.forktrail.service.recording.Comparison.PassVerdict;
import dev.forktrail.service.recording.Comparison.TrackDifference;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparerTest {
  @Test
  void listsCrossingsThatTurnVanishOrAppearAndNotThoseThatOnlyShift() {
    Comparison found =
        Comparer.compare(
            outcome(
                pass(10, "G1", Action.IN), pass(20, "G1", Action.IN), pass(30, "G2", Action.OUT)),
            outcome(
                pass(11, "G1", Action.IN), pass(20, "G1", Action.OUT), pass(50, "G1", Action.IN)));

    assertThat(found.crossings().items())
        .containsExactly(
            difference(20, verdict("G1", Action.IN), verdict("G1", Action.OUT)),
            difference(30, verdict("G2", Action.OUT), null),
            difference(50, null, verdict("G1", Action.IN)));
  }

  @Test
  void ofAPassThatTwoGatesToldOnlyTheSilencedOneDiffers() {
    Comparison found =
        Comparer.compare(
            outcome(pass(10, "G1", Action.IN), pass(10, "G2", Action.IN)),
            outcome(pass(10, "G2", Action.IN)));

    assertThat(found.crossings().items())
        .containsExactly(difference(10, verdict("G1", Action.IN), null));
  }

  @Test
  void nearMissesDifferByPresenceAndSeverityInsideTheStretchAlone() {
    Comparison found =
        Comparer.compare(
            outcome(nearMiss(10, Severity.SEVERE), nearMiss(40, Severity.CONFLICT)),
            outcome(nearMiss(11, Severity.CONFLICT), nearMiss(100, Severity.SEVERE)));

    List<String> pair = List.of("FL1", "FL2");
    assertThat(found.nearMisses().items())
        .containsExactly(
            new NearMissDifference(ofEpochSecond(10), pair, Severity.SEVERE, Severity.CONFLICT),
            new NearMissDifference(ofEpochSecond(40), pair, Severity.CONFLICT, null));
    assertThat(found.trial().nearMisses()).isEqualTo(1);
  }

  @Test
  void tracksAreComparedAtTheSameMomentsAfterSmoothing() {
    Comparison found =
        Comparer.compare(
            outcome(at(1, 0), at(2, 0), at(3, 0), at(4, 0)),
            outcome(at(1, 1), at(2, 9), at(3, 4), new TrackHistory("FL1", List.of(at(2, 2)))));

    assertThat(found.tracks()).containsExactly(new TrackDifference("FL1", 1.5, 1.5, 2, 4));
  }

  private static Outcome outcome(Event... events) {
    Outcome outcome = new Outcome(new Stretch("s", ofEpochSecond(0), ofEpochSecond(100)));
    List.of(events).forEach(outcome::note);
    return outcome;
  }

  private static CrossingDifference difference(int atS, PassVerdict inForce, PassVerdict trial) {
    return new CrossingDifference(ofEpochSecond(atS), "FL1", inForce, trial);
  }

  private static PassVerdict verdict(String gate, Action action) {
    return new PassVerdict(gate, action, 0.9, 0);
  }

  private static Crossing pass(double atS, String gate, Action action) {
    return new Crossing(
        atS, atS - 1, atS + 1, gate, "FL1", List.of(), action, 0.9, 1, List.of(), List.of());
  }

  private static NearMiss nearMiss(double atS, Severity severity) {
    return new NearMiss(
        atS, atS - 1, atS + 1, "FL1", "FL2", 0, 0, NearMiss.Kind.HEAD_ON, severity, 1, 1, 1, 1, 1);
  }

  private static ForkliftPosition at(double timeS, double x) {
    return new ForkliftPosition(timeS, "FL1", x, 0, 1.5, 0, 0, TrackState.GOOD);
  }
}
