package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.Drive.FORKLIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FixesTest {
  private static final Gate GATE =
      new Gate("G1", new Point(15, 10), 0, 3, "in", "out", "R1", List.of());

  private final FleetTracker tracker = Drive.tracker(Drive.hall().gates(List.of(GATE)).build());

  private double errorM(List<Observation> observations, double x, double y) {
    List<Event> events = tracker.accept(FORKLIFT, observations);
    var position = (ForkliftPosition) events.get(events.size() - 1);
    return new Point(x, y).distanceTo(new Point(position.x(), position.y()));
  }

  @Test
  void positionsFromAnotherSystemCarryATrackAlone() {
    assertThat(
            errorM(
                IntStream.range(0, 30)
                    .<Observation>mapToObj(i -> new PositionFix(i * 0.1, 5 + i * 0.2, 7, 0.1))
                    .toList(),
                10.8,
                7))
        .isLessThan(0.2);
  }

  @Test
  void rangesFromAnotherSystemCarryATrackAlone() {
    List<Observation> ranges =
        IntStream.range(0, 40)
            .<Observation>mapToObj(
                i -> {
                  var anchor = new Point(i % 2 * 20, i % 4 < 2 ? 0 : 20);
                  return new AnchorRange(
                      i * 0.05,
                      anchor.x(),
                      anchor.y(),
                      Drive.PHONE_HEIGHT_M,
                      anchor.distanceTo(new Point(6, 8)),
                      0.1);
                })
            .toList();
    assertThat(errorM(ranges, 6, 8)).isLessThan(0.2);
  }

  @Test
  void oneWildFixDoesNotTakeAGoodTrackAlong() {
    Drive drive = new Drive(1, 12, 10);
    drive.go(5, 0, 0).feed(tracker);
    tracker.accept(FORKLIFT, List.of(new PositionFix(5, 35, 25, 0.2)));
    assertThat(drive.go(1, 0, 0).feed(tracker).lastErrorM()).isLessThan(1.5);
  }

  @Test
  void aGateCrossingMendsAVagueTrack() {
    List<Observation> vague = List.of(new PositionFix(1, 15, 15, 5), new PositionFix(2, 15, 15, 5));
    assertThat(errorM(vague, 15, 10)).isGreaterThan(4);
    tracker.passedGate(
        new Crossing(1.9, 1, 2, "G1", FORKLIFT, List.of(), Action.IN, 1, 1, List.of(), List.of()));
    assertThat(errorM(List.of(new PositionFix(2.1, 15, 15, 50)), 15, 10)).isLessThan(1.5);
  }
}
