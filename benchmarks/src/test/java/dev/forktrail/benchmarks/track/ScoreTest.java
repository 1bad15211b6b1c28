package dev.forktrail.benchmarks.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.Point;
import dev.forktrail.recording.track.TrackMethod;
import dev.forktrail.simulator.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static Shift shift;
  private final Score score = new Score(shift);

  @BeforeAll
  static void simulate() throws IOException {
    shift = new Shift(Scenario.DEFAULT, 60, false);
  }

  private static List<ForkliftPosition> eastOfTheTruth(int vehicle, DoubleUnaryOperator byM) {
    return IntStream.rangeClosed(1, 60)
        .mapToObj(
            timeS -> {
              Point truth = shift.truePlace(vehicle, timeS);
              double x = truth.x() + byM.applyAsDouble(timeS);
              return new ForkliftPosition(timeS, "F", x, truth.y(), 1, 0, 0, TrackState.GOOD);
            })
        .toList();
  }

  @Test
  void aTrackOneAisleOffScoresAsThat() {
    IntStream.range(0, 12).forEach(i -> score.addWork(i, eastOfTheTruth(i, timeS -> 8), 60));

    assertThat(score.errorsM.mean()).isCloseTo(8, within(1e-9));
    assertThat(score.insideRadius.mean()).isZero();
    assertThat(score.rightAisle.mean()).isZero();
  }

  @Test
  void theTruthIsAlwaysInTheRightAisle() {
    IntStream.range(0, 12).forEach(i -> score.addWork(i, eastOfTheTruth(i, timeS -> 0), 60));

    assertThat(score.rightAisle.mean()).isEqualTo(100);
  }

  @Test
  void aTrackIsBackOnlyOnceItStays() {
    var loss = new Losses.Loss(Losses.Kind.OUTAGE, 0, 0, 35, 60);
    score.addLoss(loss, eastOfTheTruth(0, timeS -> timeS == 37 || timeS >= 40 ? 0 : 9));
    score.addLoss(loss, eastOfTheTruth(0, timeS -> 9));

    assertThat(score.afterOutageS.percentile(50)).isEqualTo(5);
    assertThat(score.afterOutageS.percentile(100)).isInfinite();
  }

  @Test
  void stagedLossesSilenceAPhoneOrMoveItToAnotherVehicle() {
    var losses = new Losses(shift, 60);
    var run = new Playback(shift, 60, losses, TrackMethod.EKF.newTracker(1), false);

    assertThat(losses.staged).extracting(Losses.Loss::kind).contains(Losses.Kind.values());
    for (Losses.Loss loss : losses.staged) {
      List<ForkliftPosition> track = run.tracks.get(loss.track());
      ForkliftPosition last = track.get(track.size() - 1);
      Point truth = shift.truePlace(loss.vehicle(), last.timeS());
      assertThat(truth.distanceTo(new Point(last.x(), last.y()))).isLessThan(8);
      assertThat(track).noneMatch(said -> said.timeS() > 30 && said.timeS() < loss.overS());
    }
  }
}
