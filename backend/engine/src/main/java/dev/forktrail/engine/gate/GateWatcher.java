package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds the crossings at all gates of a site. docs/gates.md explains the method. */
public final class GateWatcher implements CrossingDetector {
  private final Map<String, Doorway> doorways = new TreeMap<>();
  private final Map<String, Feed> feeds = new TreeMap<>();
  private final Map<Lanes.Shape, Lanes> lanes = new HashMap<>();
  private final Neighbourhood neighbourhood = new Neighbourhood();

  /** A gate that keeps its id keeps its open passes, and a reader what was learnt of it. */
  @Override
  public void configure(SiteModel site) {
    Fleet fleet = new Fleet(site.forklifts());
    Map<Lanes.Shape, Lanes> former = Map.copyOf(lanes);
    lanes.clear();
    Function<Lanes.Shape, Lanes> lanesOf =
        shape ->
            lanes.computeIfAbsent(
                shape,
                unused -> Objects.requireNonNullElseGet(former.get(shape), () -> Lanes.of(shape)));
    doorways.keySet().removeIf(id -> site.gate(id).map(Gate::reader).isEmpty());
    feeds.values().forEach(feed -> feed.doorways.clear());
    neighbourhood.clearGates();
    for (Gate gate : site.gates()) {
      if (gate.reader() == null) {
        continue;
      }
      Feed feed = feeds.computeIfAbsent(gate.reader(), unused -> new Feed(neighbourhood));
      Layout layout =
          new Layout(gate, site.readerOf(gate).orElse(null), fleet, feed.phaseSign, lanesOf);
      feed.phaseSign.configure(layout.phaseReversed);
      Doorway doorway = doorways.computeIfAbsent(gate.id(), unused -> new Doorway(layout));
      doorway.configure(layout);
      feed.doorways.add(doorway);
      neighbourhood.addGate(gate.id(), gate.neighbours(), doorway, feed);
    }
    feeds.values().removeIf(feed -> feed.doorways.isEmpty());
  }

  /** The result may hold a crossing of another reader's gate that waited for this neighbour. */
  @Override
  public List<Crossing> accept(String readerId, List<TagRead> reads, double watermarkS) {
    Feed feed = feeds.get(readerId);
    if (feed == null) {
      return List.of();
    }
    List<Crossing> crossings = feed.accept(reads, watermarkS);
    crossings.sort(Comparator.comparingDouble(Crossing::timeS));
    return crossings;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    write(doorways, out);
    write(feeds, out);
    neighbourhood.writeTo(out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    read(doorways, "gate", in);
    read(feeds, "reader", in);
    neighbourhood.readFrom(in);
  }

  private static void write(Map<String, ? extends Snapshotted> parts, DataOutput out)
      throws IOException {
    out.writeInt(parts.size());
    for (var part : parts.entrySet()) {
      out.writeUTF(part.getKey());
      part.getValue().writeTo(out);
    }
  }

  private static void read(Map<String, ? extends Snapshotted> parts, String kind, DataInput in)
      throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String id = in.readUTF();
      Snapshotted part = parts.get(id);
      if (part == null) {
        throw new IOException("The snapshot has a " + kind + " that the site model lacks: " + id);
      }
      part.readFrom(in);
    }
  }
}
