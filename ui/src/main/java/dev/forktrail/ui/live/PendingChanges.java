package dev.forktrail.ui.live;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.service.storage.Times;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a site's engine has saved since the last push. It keeps one entry for each forklift and
 * gate, so it stays small however slow the dashboards are.
 */
final class PendingChanges {
  record Batch(
      Collection<ForkliftPosition> positions,
      Collection<Crossing> crossings,
      boolean reconfigured) {}

  private final Map<String, ForkliftPosition> positions = new HashMap<>();
  private final Map<String, Crossing> crossings = new HashMap<>();
  private boolean reconfigured;

  /** A saved time is rounded, and a change of state keeps its position's time. */
  static <E extends Event> E newer(E known, E arrived) {
    return Times.micros(arrived.timeS()) >= Times.micros(known.timeS()) ? arrived : known;
  }

  /** Runs on the engine's thread. */
  synchronized void add(List<Event> events, boolean newConfiguration) {
    reconfigured |= newConfiguration;
    for (Event event : events) {
      if (event instanceof ForkliftPosition position) {
        positions.merge(position.forklift(), position, PendingChanges::newer);
      } else if (event instanceof Crossing crossing) {
        crossings.merge(crossing.gate(), crossing, PendingChanges::newer);
      }
    }
  }

  synchronized Batch take() {
    Batch batch =
        new Batch(List.copyOf(positions.values()), List.copyOf(crossings.values()), reconfigured);
    positions.clear();
    crossings.clear();
    reconfigured = false;
    return batch;
  }
}
