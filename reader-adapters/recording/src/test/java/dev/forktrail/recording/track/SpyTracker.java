package dev.forktrail.recording.track;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.Tracker;
import java.io.DataInput;
import java.io.DataOutput;
import java.util.ArrayList;
import java.util.List;

/** Notes what reaches it. Its live positions have x = 0, and its history x = 1. */
final class SpyTracker implements Tracker {
  final List<Observation> observations = new ArrayList<>();
  final List<Crossing> crossings = new ArrayList<>();

  private static ForkliftPosition at(double timeS, double x) {
    return new ForkliftPosition(timeS, "d1", x, 0, 1, 0, 0, TrackState.GOOD);
  }

  @Override
  public void configure(SiteModel site) {}

  @Override
  public List<Event> accept(String forkliftId, List<Observation> batch) {
    observations.addAll(batch);
    return List.of(at(batch.get(0).timeS(), 0));
  }

  @Override
  public void passedGate(Crossing crossing) {
    crossings.add(crossing);
  }

  @Override
  public List<Event> finish() {
    return List.of(new TrackHistory("d1", List.of(at(0.5, 1), at(99, 1))));
  }

  @Override
  public void writeTo(DataOutput out) {}

  @Override
  public void readFrom(DataInput in) {}
}
