package dev.forktrail.engine.handling;

import dev.forktrail.engine.handling.Handling.Kind;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.snapshot.Texts;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One forklift's forks: what its reader, its fork sensor and its driver say of them. */
final class ForkWatch implements Snapshotted {
  private static final double USUAL_LOAD_AHEAD_M = 0.6;
  private static final double REVIEW_EVERY_S = 0.5;

  /** A driver who scanned a loading longer ago than this has given up scanning. */
  private static final double LONGEST_TOLD_CARRY_S = 900;

  private static final int MOST_TAGS = 200;
  private static final int MOST_UNREFINED = 32;

  private record Unloading(double timeS, List<String> tags, List<String> ssccs) {}

  final RecentTrack track = new RecentTrack();

  private final Map<String, TagInView> inView = new TreeMap<>();
  private final List<Unloading> unrefined = new ArrayList<>();
  private double reviewedS = Double.NEGATIVE_INFINITY;
  private boolean reportsUnloading;
  private double toldLoadedS = Double.NEGATIVE_INFINITY;

  List<Handling> hear(Forklift forklift, List<TagRead> inOrder, double watermarkS) {
    List<Handling> found = new ArrayList<>();
    for (TagRead read : inOrder) {
      review(forklift, read.timeS(), found);
      if (inView.size() < MOST_TAGS || inView.containsKey(read.epc())) {
        inView.computeIfAbsent(read.epc(), unused -> new TagInView(read.timeS())).add(read);
      }
    }
    review(forklift, watermarkS, found);
    return found;
  }

  private void review(Forklift forklift, double nowS, List<Handling> found) {
    if (!(Math.abs(nowS - reviewedS) >= REVIEW_EVERY_S)) {
      return;
    }
    reviewedS = nowS;
    for (var tags = inView.entrySet().iterator(); tags.hasNext(); ) {
      var entry = tags.next();
      TagInView tag = entry.getValue();
      double timeS = tag.carried ? tag.putDownS(track, nowS) : tag.takenUpS(track);
      if (!Double.isNaN(timeS)) {
        found.add(
            note(forklift, !tag.carried, timeS, List.of(entry.getKey()), List.of(), "its reader"));
        tag.carried = !tag.carried;
      }
      if (tag.hasLeft(nowS)) {
        tags.remove();
      }
    }
  }

  Handling told(Forklift forklift, LoadChange change) {
    reportsUnloading |= !change.loaded();
    toldLoadedS = change.loaded() ? change.timeS() : Double.NEGATIVE_INFINITY;
    return note(
        forklift,
        change.loaded(),
        change.timeS(),
        List.of(),
        change.ssccs(),
        change.ssccs().isEmpty() ? "its fork sensor" : "its driver");
  }

  /** The unloadings that the smoothed track has now passed. */
  List<Handling> refine(Forklift forklift) {
    List<Handling> found = new ArrayList<>();
    for (var waiting = unrefined.iterator(); waiting.hasNext(); ) {
      Unloading one = waiting.next();
      if (one.timeS <= track.smoothedUntilS()) {
        waiting.remove();
        Handling.Forks forks = forksAt(forklift, one.timeS);
        if (forks != null) {
          found.add(
              new Handling(
                  Kind.REFINED, one.timeS, forklift.id(), one.tags, one.ssccs, forks, "its track"));
        }
      }
    }
    return found;
  }

  /** Whether there is reason to think that a pallet which a gate did not read was on the forks. */
  boolean stillHeld(@Nullable String epc, double timeS) {
    TagInView tag = epc == null ? null : inView.get(epc);
    boolean wouldHaveTold = reportsUnloading && timeS - toldLoadedS < LONGEST_TOLD_CARRY_S;
    return wouldHaveTold || (tag != null && tag.lastS >= timeS - 1);
  }

  private Handling note(
      Forklift forklift,
      boolean loaded,
      double timeS,
      List<String> tags,
      List<String> ssccs,
      String witness) {
    if (!loaded && timeS > track.smoothedUntilS() && unrefined.size() < MOST_UNREFINED) {
      unrefined.add(new Unloading(timeS, tags, ssccs));
    }
    return new Handling(
        loaded ? Kind.LOADED : Kind.UNLOADED,
        timeS,
        forklift.id(),
        tags,
        ssccs,
        forksAt(forklift, timeS),
        witness);
  }

  private Handling.@Nullable Forks forksAt(Forklift forklift, double timeS) {
    return track.forksAt(
        timeS,
        Objects.requireNonNullElse(
            forklift.forkOffsetM(), forklift.lengthM() / 2 + USUAL_LOAD_AHEAD_M));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    track.writeTo(out);
    out.writeDouble(reviewedS);
    out.writeBoolean(reportsUnloading);
    out.writeDouble(toldLoadedS);
    Texts.write(List.copyOf(inView.keySet()), out);
    for (TagInView tag : inView.values()) {
      tag.writeTo(out);
    }
    out.writeInt(unrefined.size());
    for (Unloading one : unrefined) {
      out.writeDouble(one.timeS);
      Texts.write(one.tags, out);
      Texts.write(one.ssccs, out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    track.readFrom(in);
    reviewedS = in.readDouble();
    reportsUnloading = in.readBoolean();
    toldLoadedS = in.readDouble();
    for (String epc : Texts.read(in)) {
      inView.computeIfAbsent(epc, unused -> new TagInView(0)).readFrom(in);
    }
    for (int left = in.readInt(); left > 0; left--) {
      unrefined.add(new Unloading(in.readDouble(), Texts.read(in), Texts.read(in)));
    }
  }
}
