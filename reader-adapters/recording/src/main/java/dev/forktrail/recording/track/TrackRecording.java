package dev.forktrail.recording.track;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.recording.gate.RecordedReaders;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.recording.table.TableWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A recording of phones, which goes through the same engine as the server's journal. */
public final class TrackRecording {
  private final SiteHistory site;
  private final List<Measurement> measurements;
  private final RecordedReaders readers;

  private TrackRecording(
      SiteHistory site, List<Measurement> measurements, RecordedReaders readers) {
    this.readers = readers;
    this.site = site;
    this.measurements = measurements;
  }

  /**
   * Reads and checks the whole folder.
   *
   * @throws TableException with one line that names the place and the cause
   */
  public static TrackRecording read(Path folder) {
    if (!Files.isDirectory(folder)) {
      String problem = Files.exists(folder) ? "is a file; give the folder" : "no such folder";
      throw new TableException(folder + ": " + problem);
    }
    List<Measurement> measurements = Measurement.readAll(folder);
    List<String> devices = measurements.stream().map(Measurement::device).distinct().toList();
    SiteHistory given = SiteHistory.read(folder);
    RecordedReaders readers = RecordedReaders.read(folder, given);
    SiteHistory site = RecordedSite.read(folder, given, readers.site(), devices);
    RecordedSite.requireUsable(folder, site, measurements);
    return new TrackRecording(site, measurements, readers);
  }

  /**
   * Refuses a baseline that would find nothing to work with.
   *
   * @throws TableException with one line that names what is missing
   */
  public void requireInputFor(TrackMethod method) {
    if (method == TrackMethod.KNN
        && site.versions().stream().allMatch(it -> it.survey().isEmpty())) {
      throw new TableException("The method knn needs a survey, and the recording has none");
    }
    boolean needsRanges = method == TrackMethod.LEAST_SQUARES || method == TrackMethod.EKF;
    if (needsRanges
        && (site.versions().stream().allMatch(it -> it.accessPoints().isEmpty())
            || measurements.stream().noneMatch(it -> it.observation() instanceof Range))) {
      throw new TableException(
          "The method " + method + " needs range_m to access points of known place");
    }
  }

  /** Hands over the live positions of the server's tracker. */
  public void locate(long seed, Consumer<ForkliftPosition> positions) {
    locate(TrackMethod.FUSED.newTracker(seed), false, positions);
  }

  /**
   * Hands over a position after each device's each measurement time, from earlier input only; or,
   * when smoothing, the tracks as the server would have saved them in the end.
   */
  public void locate(Tracker tracker, boolean smooth, Consumer<ForkliftPosition> positions) {
    if (smooth) {
      SavedTracks saved = new SavedTracks();
      play(tracker, saved::add, saved::add);
      saved.positions().forEach(positions);
    } else {
      play(tracker, positions, history -> {});
    }
  }

  /** Writes the positions as CSV. */
  public void writePositions(Tracker tracker, boolean smooth, Appendable out) {
    TableWriter table =
        new TableWriter(
            out,
            "time_s",
            "device",
            "x_m",
            "y_m",
            "accuracy_m",
            "heading_rad",
            "speed_mps",
            "state");
    locate(
        tracker,
        smooth,
        position ->
            table.row(
                position.timeS(),
                position.forklift(),
                TableWriter.rounded(position.x(), 3),
                TableWriter.rounded(position.y(), 3),
                TableWriter.rounded(position.accuracyM(), 2),
                TableWriter.rounded(position.headingRad(), 3),
                TableWriter.rounded(position.speedMps(), 2),
                position.state()));
  }

  private void play(
      Tracker tracker, Consumer<ForkliftPosition> live, Consumer<TrackHistory> history) {
    SiteEngine engine = new SiteEngine(new GateWatcher(), tracker, new MemoryPalletStore());
    SiteHistory.Player changes = site.play(engine::configure);
    // Ticks and reads give positions of an earlier time, which as live rows would look ahead.
    var player = readers.newPlayer(batch -> pick(engine.apply(batch), TrackHistory.class, history));
    double tickS = Double.NEGATIVE_INFINITY;
    Map<String, Long> batchCounts = new HashMap<>();
    List<Observation> together = new ArrayList<>();
    for (int i = 0; i < measurements.size(); i++) {
      Measurement measurement = measurements.get(i);
      together.add(measurement.observation());
      if (endsBatch(i)) {
        double timeS = measurement.timeS();
        player.playUntil(timeS);
        changes.playUntil(timeS);
        long sequence = batchCounts.merge(measurement.device(), 1L, Long::sum) - 1;
        Source phone = Source.phone(measurement.device());
        List<Event> events =
            engine.apply(new ObservationBatch(phone, "recording", sequence, timeS, together));
        pick(events, ForkliftPosition.class, live);
        pick(events, TrackHistory.class, history);
        together.clear();
        if (Math.floor(timeS) > tickS) {
          tickS = Math.floor(timeS);
          pick(engine.apply(new Tick(tickS)), TrackHistory.class, history);
        }
      }
    }
    pick(tracker.finish(), TrackHistory.class, history);
  }

  private static <E extends Event> void pick(List<Event> events, Class<E> kind, Consumer<E> taker) {
    events.stream().filter(kind::isInstance).map(kind::cast).forEach(taker);
  }

  private boolean endsBatch(int index) {
    if (index == measurements.size() - 1) {
      return true;
    }
    Measurement next = measurements.get(index + 1);
    Measurement last = measurements.get(index);
    return next.timeS() > last.timeS() || !next.device().equals(last.device());
  }
}
