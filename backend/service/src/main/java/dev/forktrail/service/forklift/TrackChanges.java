package dev.forktrail.service.forklift;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.storage.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What a run of events does to the saved tracks: spans to clear, then points to add. The outcome is
 * the same however the events are split into transactions.
 */
final class TrackChanges {
  final List<TrackHistory> cleared = new ArrayList<>();

  private final Map<String, NavigableMap<Long, ForkliftPosition>> added = new TreeMap<>();
  private final Map<String, List<TrackHistory>> spans = new HashMap<>();
  private final Map<String, Long> liveUs;

  /** Takes the time of each forklift's live position before these events. */
  TrackChanges(List<Event> events, Map<String, Long> liveBeforeUs) {
    liveUs = new HashMap<>(liveBeforeUs);
    for (Event event : events) {
      if (event instanceof ForkliftPosition position) {
        append(position);
      } else if (event instanceof TrackHistory history) {
        replace(history);
      }
    }
  }

  /** Each forklift's latest live position. Of two at one time, the second has the newer state. */
  static List<ForkliftPosition> latestOf(List<Event> events) {
    Map<String, ForkliftPosition> latest = new TreeMap<>();
    for (Event event : events) {
      if (event instanceof ForkliftPosition position) {
        latest.merge(
            position.forklift(), position, (old, next) -> timeUs(next) >= timeUs(old) ? next : old);
      }
    }
    return List.copyOf(latest.values());
  }

  /** Whether a saved point at this time gives way. */
  boolean clears(String forklift, long timeUs) {
    return spans.getOrDefault(forklift, List.of()).stream()
        .anyMatch(span -> Times.micros(span.startS()) <= timeUs && timeUs <= timeUs(span));
  }

  boolean adds(String forklift, long timeUs) {
    return addedTo(forklift).containsKey(timeUs);
  }

  List<ForkliftPosition> added() {
    return added.values().stream().flatMap(track -> track.values().stream()).toList();
  }

  /** A position that only changes the live state is no new point. */
  private void append(ForkliftPosition position) {
    long timeUs = timeUs(position);
    if (timeUs > liveUs.getOrDefault(position.forklift(), Long.MIN_VALUE)) {
      liveUs.put(position.forklift(), timeUs);
      addedTo(position.forklift()).putIfAbsent(timeUs, position);
    }
  }

  private void replace(TrackHistory history) {
    cleared.add(history);
    spans.computeIfAbsent(history.forklift(), unused -> new ArrayList<>()).add(history);
    var track = addedTo(history.forklift());
    track.subMap(Times.micros(history.startS()), true, timeUs(history), true).clear();
    history.positions().forEach(position -> track.put(timeUs(position), position));
  }

  private NavigableMap<Long, ForkliftPosition> addedTo(String forklift) {
    return added.computeIfAbsent(forklift, unused -> new TreeMap<>());
  }

  static long timeUs(Event event) {
    return Times.micros(event.timeS());
  }
}
