package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Health;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.recording.track.SavedTracks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A shift through the site engine, as the server would feed it. */
final class Playback {
  /** Every simulated access point is sound, so each of these is a false alarm. */
  final List<AccessPointChanged> alarms = new ArrayList<>();

  /** In the site model's order of forklifts, each in time order. */
  final List<List<ForkliftPosition>> tracks;

  private final SiteEngine engine;
  private final SavedTracks saved = new SavedTracks();
  private final boolean smooth;

  Playback(Shift shift, double untilS, Losses losses, Tracker tracker, boolean smooth) {
    this.smooth = smooth;
    engine = new SiteEngine(new GateWatcher(), tracker, new MemoryPalletStore());
    engine.configure(shift.site);
    for (Frame frame : shift.frames.subList(0, (int) (untilS / Frame.LENGTH_S))) {
      losses.before(frame);
      for (int i = 0; i < frame.gates.size(); i++) {
        send(
            Source.reader(Objects.requireNonNull(shift.site.gates().get(i).reader())),
            frame,
            losses.ofGate(i, frame));
      }
      for (int i = 0; i < frame.phones.size(); i++) {
        List<Observation> observations = losses.ofPhone(i, frame);
        if (!observations.isEmpty()) {
          send(Source.phone(shift.site.forklifts().get(i).id()), frame, observations);
        }
      }
      if (frame.endS % 1 == 0) {
        engine.apply(new Tick(frame.endS)).forEach(this::note);
      }
    }
    tracker.finish().forEach(this::note);
    List<ForkliftPosition> all = saved.positions();
    tracks =
        shift.site.forklifts().stream()
            .map(each -> all.stream().filter(at -> at.forklift().equals(each.id())).toList())
            .toList();
  }

  private void send(Source source, Frame frame, List<Observation> observations) {
    long sequence = Math.round(frame.endS / Frame.LENGTH_S);
    engine
        .apply(new ObservationBatch(source, "shift", sequence, frame.endS, observations))
        .forEach(this::note);
  }

  private void note(Event event) {
    if (event instanceof AccessPointChanged change && change.health() != Health.OK) {
      alarms.add(change);
    } else if (smooth || !(event instanceof TrackHistory)) {
      saved.add(event);
    }
  }
}
