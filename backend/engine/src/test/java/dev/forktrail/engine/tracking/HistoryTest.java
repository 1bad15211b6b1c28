package dev.forktrail.engine.tracking;

import static dev.forktrail.engine.tracking.Drive.FORKLIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final FleetTracker tracker = Drive.tracker(Drive.hall().build());

  private static List<ForkliftPosition> historyIn(List<Event> events) {
    return events.stream()
        .filter(TrackHistory.class::isInstance)
        .flatMap(event -> ((TrackHistory) event).positions().stream())
        .toList();
  }

  @Test
  void everyLivePositionComesAgainSmoothedAndNearerTheTruth() {
    Drive drive = new Drive(1, 12, 10).laps(3);
    Outcome live = drive.feed(tracker);
    drive.events.addAll(tracker.finish());
    List<ForkliftPosition> history = historyIn(drive.events);

    assertThat(history.stream().map(ForkliftPosition::timeS))
        .isEqualTo(live.positions().stream().map(ForkliftPosition::timeS).toList());
    assertThat(new Outcome(history, live.truth()).meanErrorM()).isLessThan(0.8 * live.meanErrorM());
  }

  @Test
  void aBacklogFillsTheHistoryAndLeavesTheLiveMarker() {
    Drive drive = new Drive(1, 12, 10).laps(2);
    List<Drive.Batch> backlog = List.copyOf(drive.batches.subList(20, 50));
    drive.batches.removeAll(backlog);
    drive.feed(tracker);

    List<Event> events = new ArrayList<>();
    backlog.forEach(batch -> events.addAll(tracker.accept(FORKLIFT, batch.observations())));
    IntStream.range(0, 3).forEach(tick -> events.addAll(tracker.tick(41 + tick)));

    assertThat(events).noneMatch(ForkliftPosition.class::isInstance);
    assertThat(historyIn(events)).hasSameSizeAs(backlog);
    assertThat(
            new Outcome(historyIn(events), backlog.stream().map(Drive.Batch::place).toList())
                .meanErrorM())
        .isLessThan(1);
  }

  @Test
  void aSilentPhoneIsReportedLostOnceAtItsLastPlace() {
    ForkliftPosition last = new Drive(1, 12, 10).go(5, 1, 0).feed(tracker).last();
    assertThat(last.state()).isEqualTo(TrackState.GOOD);
    assertThat(tracker.tick(10)).isEmpty();
    assertThat(tracker.tick(16)).contains(Positions.lost(last));
    assertThat(tracker.tick(17)).isEmpty();
  }
}
