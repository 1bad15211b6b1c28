package dev.forktrail.service.forklift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TrackChangesTest {
  private static ForkliftPosition at(double timeS, double x, TrackState state) {
    return new ForkliftPosition(timeS, "F", x, 0, 1, 0, 0, state);
  }

  private static ForkliftPosition at(double timeS, double x) {
    return at(timeS, x, TrackState.GOOD);
  }

  @Test
  void historyReplacesItsSpanAndLeavesTheLivePosition() {
    var history = new TrackHistory("F", List.of(at(1.5, 9), at(3, 9)));
    List<Event> events = List.of(at(1, 1), at(2, 2), at(3, 3), history);

    var changes = new TrackChanges(events, Map.of());

    assertThat(changes.cleared).containsExactly(history);
    assertThat(changes.added()).containsExactly(at(1, 1), at(1.5, 9), at(3, 9));
    assertThat(TrackChanges.latestOf(events)).containsExactly(at(3, 3));
  }

  @Test
  void goingLostChangesTheLiveStateAndAddsNoPointInThisTransactionOrALaterOne() {
    var history = new TrackHistory("F", List.of(at(1, 9), at(2.5, 9)));
    ForkliftPosition lost = at(2, 2, TrackState.LOST);
    List<Event> events = List.of(at(2, 2), history, lost);

    assertThat(TrackChanges.latestOf(events)).containsExactly(lost);
    assertThat(new TrackChanges(events, Map.of()).added()).isEqualTo(history.positions());
    assertThat(new TrackChanges(List.of(lost), Map.of("F", 2_000_000L)).added()).isEmpty();
  }
}
