package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The open passes of one gate. */
final class Doorway implements Snapshotted {
  private static final int MAX_SUBJECTS = 2_000;

  private final Map<Subject, Trail> trails = new TreeMap<>();
  private Layout layout;

  Doorway(Layout layout) {
    this.layout = layout;
  }

  /** Sorts the open reads anew, as tags may have changed hands and antennas may be gone. */
  void configure(Layout next) {
    layout = next;
    List<Trail> former = List.copyOf(trails.values());
    trails.clear();
    for (Trail old : former) {
      Subject subject = layout.fleet.wearerOf(old.subject.epcs().get(0));
      if (subject.compareTo(old.subject) == 0) {
        trailOf(subject).inherit(old);
      }
    }
    former.forEach(old -> old.reads().forEach(this::play));
  }

  boolean idle() {
    return trails.isEmpty();
  }

  List<Crossing> review(long step) {
    return new Review(layout, trails.values(), step).run();
  }

  /** Whether a subject of a neighbour's crossing has been moving here since before it ended. */
  boolean follows(Claim claim) {
    return trails.values().stream()
        .anyMatch(
            trail ->
                claim.concerns(trail.subject.name())
                    && trail.startS() < claim.crossing().endS()
                    && !trail.plainlyStill());
  }

  void play(TagRead read) {
    if (layout.antennaOf(read) < 0) {
      return;
    }
    Subject subject = layout.fleet.wearerOf(read.epc());
    if (subject.forklift() || trails.size() < MAX_SUBJECTS || trails.containsKey(subject)) {
      trailOf(subject).add(read);
    }
  }

  private Trail trailOf(Subject subject) {
    return trails.computeIfAbsent(subject, unused -> new Trail(subject, layout));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {

    out.writeInt(trails.size());
    for (Trail trail : trails.values()) {
      out.writeUTF(
          trail.subject.epcs().stream()
              .filter(epc -> layout.fleet.wearerOf(epc).equals(trail.subject))
              .findFirst()
              .orElseThrow());
      trail.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {

    for (int left = in.readInt(); left > 0; left--) {
      trailOf(layout.fleet.wearerOf(in.readUTF())).readFrom(in);
    }
  }
}
