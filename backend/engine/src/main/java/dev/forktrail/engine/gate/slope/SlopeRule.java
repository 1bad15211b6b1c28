package dev.forktrail.engine.gate.slope;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.gate.CrossingDetector;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The rule of Motroni et al. (Sensors 21(15):5183, 2021): unwrap a tag's phase at the overhead
 * antenna and fit a line. Falling is IN, rising is OUT, and steady is a parked tag. It judges each
 * subject alone and has no measure of doubt.
 */
public final class SlopeRule implements CrossingDetector {
  private static final double PASS_ENDS_AFTER_S = 10;
  private static final int MIN_READS = 3;
  private static final int MAX_READS = 10_000;

  /** About 1 cm/s of radial speed. */
  private static final double STEADY_RAD_PER_S = 0.4;

  /** By gate, then by forklift or EPC. */
  private final Map<String, Map<String, List<TagRead>>> passes = new TreeMap<>();

  private final Map<String, String> forkliftByTag = new HashMap<>();
  private SiteModel site = SiteModel.EMPTY;

  @Override
  public void configure(SiteModel model) {
    site = model;
    forkliftByTag.clear();
    model
        .forklifts()
        .forEach(forklift -> forklift.tags().forEach(tag -> forkliftByTag.put(tag, forklift.id())));
  }

  @Override
  public List<Crossing> accept(String readerId, List<TagRead> reads, double watermarkS) {
    List<Crossing> crossings = new ArrayList<>();
    List<TagRead> inOrder = reads.stream().sorted(comparingDouble(TagRead::timeS)).toList();
    for (Gate gate :
        site.gates().stream().filter(each -> readerId.equals(each.reader())).toList()) {
      Map<String, List<TagRead>> open = passesAt(gate.id());
      for (TagRead read :
          inOrder.stream()
              .filter(each -> isOverhead(gate, each) && !Double.isNaN(each.phaseRad()))
              .toList()) {
        List<TagRead> pass = open.computeIfAbsent(subjectOf(read), unused -> new ArrayList<>());
        endIfOver(gate, pass, read.timeS(), crossings);
        pass.add(read);
      }
      open.values().forEach(pass -> endIfOver(gate, pass, watermarkS, crossings));
      open.values().removeIf(List::isEmpty);
    }
    return crossings;
  }

  private void endIfOver(Gate gate, List<TagRead> pass, double nowS, List<Crossing> crossings) {
    if (!pass.isEmpty()
        && (pass.size() >= MAX_READS
            || nowS - pass.get(pass.size() - 1).timeS() > PASS_ENDS_AFTER_S)) {
      judge(gate, pass).ifPresent(crossings::add);
      pass.clear();
    }
  }

  private Optional<Crossing> judge(Gate gate, List<TagRead> pass) {
    List<TagRead> line =
        pass.stream()
            .collect(groupingBy(read -> read.epc() + "@" + read.antenna(), TreeMap::new, toList()))
            .values()
            .stream()
            .max(comparingInt(List::size))
            .orElseThrow();
    boolean reversed = site.readerOf(gate).map(Reader::phaseReversed).orElse(false);
    double slope = PhaseLine.slopeRadPerS(line) * (reversed ? -1 : 1);
    if (line.size() < MIN_READS || Double.isNaN(slope) || Math.abs(slope) < STEADY_RAD_PER_S) {
      return Optional.empty();
    }
    String epc = line.get(0).epc();
    String forklift = forkliftByTag.get(epc);
    double startS = pass.get(0).timeS();
    double endS = pass.get(pass.size() - 1).timeS();
    return Optional.of(
        new Crossing(
            (startS + endS) / 2,
            startS,
            endS,
            gate.id(),
            forklift,
            forklift == null ? List.of(epc) : List.of(),
            slope <= 0 ? Action.IN : Action.OUT,
            1,
            Double.NaN,
            List.of("Phase changed by " + Math.round(slope) + " rad a second"),
            pass));
  }

  private static boolean isOverhead(Gate gate, TagRead read) {
    return read.antenna() == 0
        || gate.antennas().stream()
            .anyMatch(
                antenna ->
                    antenna.port() == read.antenna() && antenna.mount() == Antenna.Mount.OVERHEAD);
  }

  private String subjectOf(TagRead read) {
    return forkliftByTag.getOrDefault(read.epc(), read.epc());
  }

  private Map<String, List<TagRead>> passesAt(String gate) {
    return passes.computeIfAbsent(gate, unused -> new TreeMap<>());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(passes.size());
    for (var gate : passes.entrySet()) {
      out.writeUTF(gate.getKey());
      ObservationCodec.write(gate.getValue().values().stream().flatMap(List::stream).toList(), out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      Map<String, List<TagRead>> open = passesAt(in.readUTF());
      ObservationCodec.readTagReads(in)
          .forEach(
              read -> open.computeIfAbsent(subjectOf(read), unused -> new ArrayList<>()).add(read));
    }
  }
}
