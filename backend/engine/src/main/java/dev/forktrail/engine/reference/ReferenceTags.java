package dev.forktrail.engine.reference;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.ReferenceTag;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns each sighting of a reference tag into one fix, at the moment of closest approach. */
public final class ReferenceTags implements Snapshotted {
  private final Map<String, ReferenceTag> tags = new HashMap<>();
  private final Map<String, Forklift> carriers = new HashMap<>();

  /** By forklift, then by EPC. */
  private final Map<String, Map<String, Sighting>> sightings = new TreeMap<>();

  public void configure(SiteModel site) {
    tags.clear();
    site.referenceTags().forEach(tag -> tags.put(tag.epc(), tag));
    carriers.clear();
    Map<String, Map<String, Sighting>> earlier = new HashMap<>(sightings);
    sightings.clear();
    for (Forklift forklift : site.forklifts()) {
      if (forklift.reader() != null) {
        carriers.put(forklift.reader().id(), forklift);
        sightingsOf(forklift.id()).putAll(earlier.getOrDefault(forklift.id(), Map.of()));
        sightingsOf(forklift.id()).keySet().retainAll(tags.keySet());
      }
    }
  }

  public boolean contains(String epc) {
    return tags.containsKey(epc);
  }

  /** The forklift that a reader rides on. */
  public @Nullable Forklift carrierOf(String readerId) {
    return carriers.get(readerId);
  }

  /** Takes a batch of a forklift's own reader, and returns the fixes that are now settled. */
  public List<Observation> accept(Forklift forklift, List<TagRead> reads, double watermarkS) {
    OnboardReader reader = Objects.requireNonNull(forklift.reader());
    double offsetM = Objects.requireNonNullElse(reader.floorOffsetM(), forklift.lengthM() / 2);
    Map<String, Sighting> open = sightingsOf(forklift.id());
    List<Observation> fixes = new ArrayList<>();
    for (TagRead read :
        reads.stream().sorted(Comparator.comparingDouble(TagRead::timeS)).toList()) {
      if (contains(read.epc()) && isOfFloor(reader, read.antenna())) {
        settle(open, read.timeS(), offsetM, fixes);
        open.computeIfAbsent(read.epc(), unused -> new Sighting()).add(read);
      }
    }
    settle(open, watermarkS, offsetM, fixes);
    return fixes;
  }

  /** A read that names no antenna counts only where it cannot have come from the forks. */
  private static boolean isOfFloor(OnboardReader reader, int port) {
    return port == 0 ? reader.forkPorts().isEmpty() : reader.floorPorts().contains(port);
  }

  private void settle(
      Map<String, Sighting> open, double nowS, double offsetM, List<Observation> fixes) {
    open.forEach(
        (epc, sighting) -> {
          if (sighting.becomesDue(nowS)) {
            fixes.add(fix(Objects.requireNonNull(tags.get(epc)), sighting.peakS(), offsetM));
          }
        });
    open.values().removeIf(sighting -> sighting.isOver(nowS));
  }

  /** The antenna is anywhere in the tag's disc, and the phone on a circle around the antenna. */
  private static PositionFix fix(ReferenceTag tag, double timeS, double offsetM) {
    double deviationM = Math.sqrt(tag.radiusM() * tag.radiusM() / 4 + offsetM * offsetM / 2);
    return new PositionFix(timeS, tag.position().x(), tag.position().y(), deviationM);
  }

  private Map<String, Sighting> sightingsOf(String forkliftId) {
    return sightings.computeIfAbsent(forkliftId, unused -> new TreeMap<>());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(sightings.values().stream().mapToInt(Map::size).sum());
    for (var forklift : sightings.entrySet()) {
      for (var sighting : forklift.getValue().entrySet()) {
        out.writeUTF(forklift.getKey());
        out.writeUTF(sighting.getKey());
        sighting.getValue().writeTo(out);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      sightingsOf(in.readUTF()).computeIfAbsent(in.readUTF(), epc -> new Sighting()).readFrom(in);
    }
  }
}
