package dev.forktrail.recording.gate;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SiteModelBuilder;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.Table;
import dev.forktrail.recording.table.TableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The site model for a recording of reads. A recording names gates and not readers, so each gate
 * gets a reader of its own name.
 */
final class RecordedGates {
  private static final int MAX_ANTENNAS = 32;
  private static final double USUAL_WIDTH_M = 4;
  private static final double SIDE_ANTENNA_HEIGHT_M = 3;
  private static final Reader USUAL_READER = new Reader("", "", 0, null, false);

  private RecordedGates() {}

  /** forklift-tags.csv adds to the first version; a later one is whole as it stands. */
  static SiteHistory historyOf(
      Path readsFile, SiteHistory given, Map<String, List<TagRead>> readsByGate) {
    Set<String> onboard = onboardReaders(given);
    List<Forklift> wearers =
        forklifts(readsFile.resolveSibling("forklift-tags.csv"), given.first());
    return given.with(
        siteOf(readsFile, given.first(), readsByGate, onboard).forklifts(wearers).build(),
        later ->
            siteOf(readsFile, later, readsByGate, onboard)
                .forklifts(forklifts(null, later))
                .build());
  }

  private static SiteModelBuilder siteOf(
      Path readsFile,
      SiteModel given,
      Map<String, List<TagRead>> readsByGate,
      Set<String> onboard) {
    List<Gate> gates = new ArrayList<>();
    List<Reader> readers = new ArrayList<>();
    readsByGate.forEach(
        (id, reads) -> {
          if (onboard.contains(id) || (!given.gates().isEmpty() && given.gate(id).isEmpty())) {
            return;
          }
          Gate gate =
              given
                  .gate(id)
                  .orElse(
                      new Gate(
                          id,
                          new Point(0, 0),
                          0,
                          USUAL_WIDTH_M,
                          "inside",
                          "outside",
                          id,
                          List.of()));
          Reader reader = given.readerOf(gate).orElse(USUAL_READER);
          gates.add(
              new Gate(
                  id,
                  gate.position(),
                  gate.headingRad(),
                  gate.widthM(),
                  gate.insideZone(),
                  gate.outsideZone(),
                  id,
                  gate.antennas().isEmpty() ? usualAntennas(readsFile, id, reads) : gate.antennas(),
                  gate.neighbours()));
          readers.add(
              new Reader(
                  id, reader.host(), reader.port(), reader.powerDbm(), reader.phaseReversed()));
        });
    return SiteModel.builder().gates(gates).readers(readers).referenceTags(given.referenceTags());
  }

  /** The readers on forklifts, whose ids stand in the gate column of their reads. */
  static Set<String> onboardReaders(SiteHistory history) {
    return history.versions().stream()
        .flatMap(RecordedGates::onboardReaders)
        .collect(Collectors.toSet());
  }

  private static Stream<String> onboardReaders(SiteModel site) {
    return site.forklifts().stream()
        .map(Forklift::reader)
        .filter(Objects::nonNull)
        .map(OnboardReader::id)
        .filter(id -> site.gate(id).isEmpty());
  }

  /** The lowest port is the tilted antenna overhead, and any other is on a door post. */
  private static List<Antenna> usualAntennas(Path readsFile, String gate, List<TagRead> reads) {
    int[] ports =
        reads.stream()
            .mapToInt(TagRead::antenna)
            .filter(port -> port > 0)
            .distinct()
            .sorted()
            .toArray();
    if (ports.length > MAX_ANTENNAS) {
      throw new TableException(
          "%s: gate %s has %s antennas; the limit is %s"
              .formatted(readsFile, gate, ports.length, MAX_ANTENNAS));
    }
    List<Antenna> antennas = new ArrayList<>();
    for (int port : ports) {
      antennas.add(
          antennas.isEmpty()
              ? Antenna.overhead(port)
              : new Antenna(port, Antenna.Mount.SIDE, SIDE_ANTENNA_HEIGHT_M, 0));
    }
    return antennas;
  }

  private static List<Forklift> forklifts(@Nullable Path file, SiteModel given) {
    Map<String, String> wearers = new LinkedHashMap<>();
    given.forklifts().forEach(known -> known.tags().forEach(epc -> wearers.put(epc, known.id())));
    if (file != null && Files.exists(file)) {
      Table.read(
          file,
          List.of("epc", "forklift"),
          row -> {
            String earlier = wearers.putIfAbsent(ReadsFile.epcOf(row), row.text("forklift"));
            if (earlier != null && !earlier.equals(row.text("forklift"))) {
              throw row.error("epc", "is already a tag of forklift " + earlier);
            }
          });
    }
    Map<String, List<String>> tags = new LinkedHashMap<>();
    wearers.forEach((epc, id) -> tags.computeIfAbsent(id, unused -> new ArrayList<>()).add(epc));
    // Gates have no use for a forklift's size or its phone.
    return tags.entrySet().stream()
        .map(worn -> new Forklift(worn.getKey(), worn.getValue(), 0, 0, 0))
        .toList();
  }
}
