package dev.forktrail.engine.signal;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.Tracker;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The baseline: weighted 5-nearest-neighbours on one scan at a time. It needs a survey. */
public final class KnnTracker implements Tracker {
  /** Readings this close in time count as one scan. */
  private static final double SCAN_S = 1;

  private final Map<String, Hearing> phones = new TreeMap<>();
  private SiteModel site = SiteModel.EMPTY;
  private NearestScans survey = new NearestScans(List.of());

  @Override
  public void configure(SiteModel next) {
    if (!next.survey().equals(site.survey())) {
      survey = new NearestScans(next.survey());
    }
    site = next;
    phones.keySet().removeIf(id -> next.forklift(id).isEmpty());
  }

  @Override
  public List<Event> accept(String forkliftId, List<Observation> observations) {
    List<Heard> batch =
        observations.stream()
            .map(Heard::of)
            .filter(Objects::nonNull)
            .filter(it -> survey.knows(it.bssid()))
            .sorted(Comparator.comparingDouble(Heard::timeS))
            .toList();
    if (batch.isEmpty() || site.forklift(forkliftId).isEmpty()) {
      return List.of();
    }
    Hearing hearing = hearingOf(forkliftId);
    batch.forEach(hearing::add);
    double timeS = batch.get(batch.size() - 1).timeS();
    Place place = survey.place(timeS, hearing.at(timeS));
    return List.of(
        new ForkliftPosition(
            timeS,
            forkliftId,
            place.x(),
            place.y(),
            place.accuracyM(),
            Double.NaN,
            0,
            TrackState.GOOD));
  }

  /** The baseline uses nothing but the scan. */
  @Override
  public void passedGate(Crossing crossing) {}

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Snapshots.write(out, phones);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    Snapshots.read(in, this::hearingOf);
  }

  private Hearing hearingOf(String forkliftId) {
    return phones.computeIfAbsent(forkliftId, id -> new Hearing(SCAN_S));
  }
}
