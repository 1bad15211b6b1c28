package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.gate.PassMeasure;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A tag that was heard during a drive, and what it seems to be.
 *
 * @param peakDbm absent when the reader gives no signal strength
 */
public record HeardTag(String epc, Kind kind, int reads, @Nullable Double peakDbm) {
  /** Fewer reads cannot tell a pass from a tag at the edge of the beam. */
  private static final int LEAST_READS = 8;

  /** Each costs an estimate, and those heard least are of no use on a forklift. */
  private static final int MOST_TAGS = 200;

  /** In the order in which a person wants to see them. */
  public enum Kind {
    /** It went through the doorway, and is no pallet label: a forklift's own tag. */
    MOVING,
    /** A pallet label that went through. */
    LOAD,
    /** It stayed where it was. */
    STRAY,
    /** Heard too seldom to tell. */
    FAINT
  }

  /** Sorts out the tags that the gate's antennas heard, a forklift's own first. */
  public static List<HeardTag> among(Gate gate, List<TagRead> reads) {
    Map<String, List<TagRead>> byEpc = new TreeMap<>();
    reads.stream()
        .filter(read -> isOf(gate, read))
        .forEach(read -> byEpc.computeIfAbsent(read.epc(), epc -> new ArrayList<>()).add(read));
    return byEpc.values().stream()
        .sorted(Comparator.comparingInt(own -> -own.size()))
        .limit(MOST_TAGS)
        .map(own -> of(gate, own))
        .sorted(Comparator.comparing(HeardTag::kind))
        .toList();
  }

  static boolean isOf(Gate gate, TagRead read) {
    return read.antenna() == 0
        || gate.antennas().stream().anyMatch(antenna -> antenna.port() == read.antenna());
  }

  private static HeardTag of(Gate gate, List<TagRead> own) {
    String epc = own.get(0).epc();
    Double peakDbm =
        own.stream()
            .map(TagRead::rssiDbm)
            .filter(Double::isFinite)
            .max(Comparator.naturalOrder())
            .orElse(null);
    return new HeardTag(epc, kindOf(gate, epc, own), own.size(), peakDbm);
  }

  private static Kind kindOf(Gate gate, String epc, List<TagRead> own) {
    if (own.size() < LEAST_READS) {
      return Kind.FAINT;
    }
    if (!PassMeasure.of(gate, List.of(epc), own).passed()) {
      return Kind.STRAY;
    }
    return Sscc.fromEpc(epc).isPresent() ? Kind.LOAD : Kind.MOVING;
  }
}
