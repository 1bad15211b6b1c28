package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the crossings at all gates of a site. docs/gates.md explains the method. */
public final class GateWatcher implements CrossingDetector {
  private final Map<String, Doorway> doorways = new TreeMap<>();
  private final Map<String, List<Doorway>> byReader = new TreeMap<>();

  /** A gate that keeps its id keeps its open passes. */
  @Override
  public void configure(SiteModel site) {
    Fleet fleet = new Fleet(site.forklifts());
    doorways.keySet().removeIf(id -> site.gate(id).isEmpty());
    byReader.clear();
    for (Gate gate : site.gates()) {
      Layout layout = new Layout(gate, site.reader(gate.reader()).orElse(null), fleet);
      Doorway doorway = doorways.computeIfAbsent(gate.id(), unused -> new Doorway(layout));
      doorway.configure(layout);
      byReader.computeIfAbsent(gate.reader(), unused -> new ArrayList<>()).add(doorway);
    }
  }

  @Override
  public List<Crossing> accept(String readerId, List<TagRead> reads, double watermarkS) {
    List<Doorway> served = byReader.getOrDefault(readerId, List.of());
    List<Crossing> crossings = new ArrayList<>();
    for (Doorway doorway : served) {
      // A read that names no antenna is of use only where the reader serves one gate.
      List<TagRead> own =
          reads.stream()
              .filter(read -> read.antenna() == 0 ? served.size() == 1 : doorway.owns(read))
              .toList();
      crossings.addAll(doorway.accept(own, watermarkS));
    }
    crossings.sort(Comparator.comparingDouble(Crossing::timeS));
    return crossings;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(doorways.size());
    for (var doorway : doorways.entrySet()) {
      out.writeUTF(doorway.getKey());
      doorway.getValue().writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String gate = in.readUTF();
      Doorway doorway = doorways.get(gate);
      if (doorway == null) {
        throw new IOException("The snapshot has a gate that the site model lacks: " + gate);
      }
      doorway.readFrom(in);
    }
  }
}
