package dev.forktrail.recording.track;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The tracks as the server would save them: live positions, until history replaces them. */
public final class SavedTracks {
  private final Map<String, NavigableMap<Double, ForkliftPosition>> tracks = new TreeMap<>();

  public void add(Event event) {
    if (event instanceof ForkliftPosition position) {
      trackOf(position.forklift()).putIfAbsent(position.timeS(), position);
    } else if (event instanceof TrackHistory history) {
      var track = trackOf(history.forklift());
      track.subMap(history.startS(), true, history.timeS(), true).clear();
      history.positions().forEach(position -> track.put(position.timeS(), position));
    }
  }

  /** By time, and then by forklift. */
  public List<ForkliftPosition> positions() {
    return tracks.values().stream()
        .flatMap(track -> track.values().stream())
        .sorted(Comparator.comparingDouble(ForkliftPosition::timeS))
        .toList();
  }

  private NavigableMap<Double, ForkliftPosition> trackOf(String forklift) {
    return tracks.computeIfAbsent(forklift, unused -> new TreeMap<>());
  }
}
