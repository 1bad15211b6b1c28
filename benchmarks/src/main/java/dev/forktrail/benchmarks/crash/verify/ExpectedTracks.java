package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The tracks and live positions that events lead to, taken one at a time. */
final class ExpectedTracks {
  private final Map<String, ForkliftPosition> live = new HashMap<>();
  private final Map<String, NavigableMap<Instant, ForkliftPosition>> tracks = new HashMap<>();

  void see(Event event) {
    if (event instanceof ForkliftPosition position) {
      ForkliftPosition before = live.get(position.forklift());
      int order = before == null ? 1 : timeOf(position).compareTo(timeOf(before));
      if (order >= 0) {
        live.put(position.forklift(), position);
      }
      if (order > 0) {
        trackOf(position.forklift()).putIfAbsent(timeOf(position), position);
      }
    } else if (event instanceof TrackHistory history) {
      var track = trackOf(history.forklift());
      track.subMap(Times.instant(history.startS()), true, timeOf(history), true).clear();
      history.positions().forEach(position -> track.put(timeOf(position), position));
    }
  }

  List<Rows> tables() {
    var points = new Rows("track_point", "forklift", "time");
    tracks.forEach(
        (forklift, track) ->
            track.forEach((time, point) -> fill(points.at(forklift, time), point)));
    var latest = new Rows("live_position", "forklift");
    live.forEach((forklift, point) -> fill(latest.at(forklift), point));
    return List.of(points, latest);
  }

  private NavigableMap<Instant, ForkliftPosition> trackOf(String forklift) {
    return tracks.computeIfAbsent(forklift, unused -> new TreeMap<>());
  }

  private static Instant timeOf(Event event) {
    return Times.instant(event.timeS());
  }

  private static void fill(Rows.Row row, ForkliftPosition position) {
    row.set("time", timeOf(position))
        .set("x", real(position.x()))
        .set("y", real(position.y()))
        .set("accuracy_m", real(position.accuracyM()))
        .set("heading_rad", real(position.headingRad()))
        .set("speed_mps", real(position.speedMps()))
        .set("state", position.state());
  }

  private static float real(double value) {
    return (float) (Math.rint(value * 1e6) / 1e6);
  }
}
