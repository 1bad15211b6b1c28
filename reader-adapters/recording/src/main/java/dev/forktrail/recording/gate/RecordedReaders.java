package dev.forktrail.recording.gate;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteHistory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The reads of a recording's gates and forklift readers, to be played beside its phones. */
public final class RecordedReaders {
  private static final double BATCH_S = 0.125;

  private final SiteHistory site;
  private final Map<String, List<TagRead>> readsByReader;

  private RecordedReaders(SiteHistory site, Map<String, List<TagRead>> readsByReader) {
    this.site = site;
    this.readsByReader = readsByReader;
  }

  /** Only a site model says where reads were made, so those that it does not place are left out. */
  public static RecordedReaders read(Path folder, SiteHistory given) {
    List<Gate> gates = given.versions().stream().flatMap(site -> site.gates().stream()).toList();
    Path file = folder.resolve(GateRecording.READS);
    Set<String> onboard = RecordedGates.onboardReaders(given);
    if (!Files.exists(file) || (gates.isEmpty() && onboard.isEmpty())) {
      return new RecordedReaders(SiteHistory.of(SiteModel.EMPTY), Map.of());
    }
    Map<String, List<TagRead>> reads = new TreeMap<>(ReadsFile.read(file, given));
    reads
        .keySet()
        .removeIf(
            id -> gates.stream().noneMatch(gate -> gate.id().equals(id)) && !onboard.contains(id));
    // Which gates exist must not depend on reads that are still to come.
    gates.stream()
        .filter(gate -> !gate.antennas().isEmpty())
        .forEach(gate -> reads.putIfAbsent(gate.id(), List.of()));
    return new RecordedReaders(RecordedGates.historyOf(file, given, reads), reads);
  }

  /** The gates with their readers, the reference tags, and the forklifts that wear tags. */
  public SiteHistory site() {
    return site;
  }

  public Player newPlayer(Consumer<ObservationBatch> engine) {
    return new Player(engine);
  }

  /** One run through the reads. */
  public final class Player {
    private final Consumer<ObservationBatch> engine;
    private final Map<String, Integer> played = new HashMap<>();
    private double watermarkS = Double.NEGATIVE_INFINITY;
    private long sequence;

    private Player(Consumer<ObservationBatch> engine) {
      this.engine = engine;
    }

    /** Sends the batches that live readers would have sent by this time. */
    public void playUntil(double timeS) {
      double lastS = Math.floor(timeS / BATCH_S) * BATCH_S;
      while (watermarkS < lastS) {
        double nextS = (Math.floor(nextReadS() / BATCH_S) + 1) * BATCH_S;
        // A time too large to step by would otherwise never move on.
        watermarkS = nextS > watermarkS ? Math.min(lastS, nextS) : lastS;
        readsByReader.forEach(this::send);
        sequence++;
      }
    }

    private double nextReadS() {
      return readsByReader.entrySet().stream()
          .filter(reader -> playedOf(reader.getKey()) < reader.getValue().size())
          .mapToDouble(reader -> reader.getValue().get(playedOf(reader.getKey())).timeS())
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }

    private void send(String reader, List<TagRead> reads) {
      List<Observation> batch = new ArrayList<>();
      for (int i = playedOf(reader); i < reads.size() && reads.get(i).timeS() < watermarkS; i++) {
        batch.add(reads.get(i));
      }
      played.merge(reader, batch.size(), Integer::sum);
      engine.accept(
          new ObservationBatch(Source.reader(reader), "recording", sequence, watermarkS, batch));
    }

    private int playedOf(String reader) {
      return played.getOrDefault(reader, 0);
    }
  }
}
