package dev.forktrail.recording.track;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.gate.GateWatcher;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.FleetTracker;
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
  private final SiteModel site;
  private final List<Measurement> measurements;

  private TrackRecording(SiteModel site, List<Measurement> measurements) {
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
    SiteModel site = RecordedSite.read(folder, devices);
    RecordedSite.requireUsable(folder, site, measurements);
    return new TrackRecording(site, measurements);
  }

  /** Hands over a position after each device's each measurement time, from earlier input only. */
  public void locate(long seed, Consumer<ForkliftPosition> positions) {
    SiteEngine engine =
        new SiteEngine(new GateWatcher(), new FleetTracker(seed), new MemoryPalletStore());
    double startS = measurements.isEmpty() ? 0 : measurements.get(0).timeS();
    engine.apply(new Configuration(startS, "locate", site));
    Map<String, Long> batchCounts = new HashMap<>();
    List<Observation> together = new ArrayList<>();
    for (int i = 0; i < measurements.size(); i++) {
      Measurement measurement = measurements.get(i);
      together.add(measurement.observation());
      if (endsBatch(i)) {
        long sequence = batchCounts.merge(measurement.device(), 1L, Long::sum) - 1;
        Source phone = Source.phone(measurement.device());
        var batch =
            new ObservationBatch(phone, "recording", sequence, measurement.timeS(), together);
        for (Event event : engine.apply(batch)) {
          if (event instanceof ForkliftPosition position) {
            positions.accept(position);
          }
        }
        together.clear();
      }
    }
  }

  /** Writes the positions as CSV. */
  public void writePositions(long seed, Appendable out) {
    TableWriter table =
        new TableWriter(
            out, "time_s", "device", "x_m", "y_m", "accuracy_m", "heading_rad", "speed_mps");
    locate(
        seed,
        position ->
            table.row(
                position.timeS(),
                position.forklift(),
                TableWriter.rounded(position.x(), 3),
                TableWriter.rounded(position.y(), 3),
                TableWriter.rounded(position.accuracyM(), 2),
                TableWriter.rounded(position.headingRad(), 3),
                TableWriter.rounded(position.speedMps(), 2)));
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
