package dev.forktrail.recording.gate;

import static dev.forktrail.recording.table.TableWriter.rounded;

import dev.forktrail.engine.SiteEngine;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.TableException;
import dev.forktrail.recording.table.TableWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A table of tag reads, with the optional {@code forklift-tags.csv} and site model beside it. */
public final class GateRecording {
  static final String READS = "reads.csv";

  private final SiteHistory site;
  private final Map<String, List<TagRead>> readsByGate;

  private GateRecording(SiteHistory site, Map<String, List<TagRead>> readsByGate) {
    this.site = site;
    this.readsByGate = readsByGate;
  }

  /**
   * Reads a recording's folder or a single file of reads, whole, so that a fault shows before any
   * output.
   *
   * @throws TableException with one line that names the place and the cause
   */
  public static GateRecording read(Path path) {
    if (!Files.exists(path)) {
      throw new TableException(path + ": no such file or folder");
    }
    Path file = Files.isDirectory(path) ? path.resolve(READS) : path;
    // A site.json beside a loose export is likely to be about something else.
    SiteHistory given =
        file.endsWith(READS)
            ? SiteHistory.read(file.resolveSibling(""))
            : SiteHistory.of(SiteModel.EMPTY);
    Map<String, List<TagRead>> reads = ReadsFile.read(file, given);
    return new GateRecording(RecordedGates.historyOf(file, given, reads), reads);
  }

  /** The crossings in these reads, in time order. */
  public List<Crossing> crossings(GateMethod method) {
    SiteEngine engine =
        new SiteEngine(method.newDetector(), new FleetTracker(1), new MemoryPalletStore());
    SiteHistory.Player changes = site.play(engine::configure);
    List<Crossing> crossings = new ArrayList<>();
    ReadBatches.play(
        readsByGate,
        batch -> {
          changes.playUntil(batch.watermarkS());
          engine.apply(batch).stream()
              .filter(Crossing.class::isInstance)
              .map(Crossing.class::cast)
              .forEach(crossings::add);
        });
    crossings.sort(Comparator.comparingDouble(Crossing::timeS));
    return crossings;
  }

  /** Writes a CSV row for the forklift and for each other tag of every crossing. */
  public void writeCrossings(GateMethod method, Appendable out) {
    TableWriter table =
        new TableWriter(
            out,
            "start_s",
            "end_s",
            "gate",
            "subject",
            "action",
            "confidence",
            "time_s",
            "speed_mps",
            "forklift");
    for (Crossing crossing : crossings(method)) {
      List<String> subjects = new ArrayList<>(crossing.tags());
      if (crossing.forklift() != null) {
        subjects.add(0, crossing.forklift());
      }
      for (String subject : subjects) {
        table.row(
            rounded(crossing.startS(), 3),
            rounded(crossing.endS(), 3),
            crossing.gate(),
            subject,
            crossing.action(),
            rounded(crossing.confidence(), 3),
            rounded(crossing.timeS(), 3),
            rounded(crossing.speedMps(), 2),
            crossing.forklift());
      }
    }
  }
}
