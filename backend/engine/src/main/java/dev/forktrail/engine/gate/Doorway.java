package dev.forktrail.engine.gate;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One gate's clock. It plays the reads in time order up to the watermark and has the open passes
 * reviewed after every step, so the crossings do not depend on how the reads were batched.
 */
final class Doorway implements Snapshotted {
  private static final int MAX_WAITING_READS = 100_000;
  private static final int MAX_SUBJECTS = 2_000;
  private static final double MAX_TIME_S = 1e12;

  /** A watermark this far back is a clock that was set, not a late batch. */
  private static final double CLOCK_RESET_S = 60;

  private static final long NEVER = Step.indexOf(-2 * MAX_TIME_S);
  private static final Comparator<TagRead> IN_ORDER =
      Comparator.comparingDouble(TagRead::timeS)
          .thenComparing(TagRead::epc)
          .thenComparingInt(TagRead::antenna)
          .thenComparingDouble(TagRead::rssiDbm)
          .thenComparingDouble(TagRead::phaseRad);

  private final List<TagRead> waiting = new ArrayList<>();
  private final Map<Subject, Trail> trails = new TreeMap<>();
  private Layout layout;

  /** All steps before this one have been played. */
  private long step = NEVER;

  Doorway(Layout layout) {
    this.layout = layout;
  }

  boolean owns(TagRead read) {
    return layout.antennaOf(read) >= 0;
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

  List<Crossing> accept(List<TagRead> reads, double watermarkS) {
    List<Crossing> crossings = new ArrayList<>();
    if (watermarkS < Step.middleS(step) - CLOCK_RESET_S && watermarkS > -MAX_TIME_S) {
      playUntil(Step.indexOf(2 * MAX_TIME_S), crossings);
      step = NEVER;
    }
    reads.stream().filter(read -> Math.abs(read.timeS()) < MAX_TIME_S).forEach(waiting::add);
    waiting.sort(IN_ORDER);
    if (!Double.isNaN(watermarkS)) {
      playUntil(Step.indexOf(Math.min(watermarkS, 2 * MAX_TIME_S)), crossings);
    }
    if (waiting.size() > MAX_WAITING_READS) {
      playUntil(
          Step.indexOf(waiting.get(waiting.size() - MAX_WAITING_READS / 2).timeS()) + 1, crossings);
    }
    return crossings;
  }

  private void playUntil(long end, List<Crossing> crossings) {
    int played = 0;
    while (step < end) {
      if (trails.isEmpty()) {
        long next = played < waiting.size() ? Step.indexOf(waiting.get(played).timeS()) : end;
        step = Math.max(step, Math.min(next, end - 1));
      }
      while (played < waiting.size() && Step.indexOf(waiting.get(played).timeS()) <= step) {
        play(waiting.get(played++));
      }
      step++;
      crossings.addAll(new Review(layout, trails.values(), step).run());
    }
    waiting.subList(0, played).clear();
  }

  private void play(TagRead read) {
    Subject subject = layout.fleet.wearerOf(read.epc());
    boolean room =
        subject.forklift() || trails.size() < MAX_SUBJECTS || trails.containsKey(subject);
    if (room && owns(read)) {
      trailOf(subject).add(read);
    }
  }

  private Trail trailOf(Subject subject) {
    return trails.computeIfAbsent(subject, unused -> new Trail(subject, layout));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeLong(step);
    ObservationCodec.write(waiting, out);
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
    step = in.readLong();
    waiting.addAll(ObservationCodec.readTagReads(in));
    for (int left = in.readInt(); left > 0; left--) {
      trailOf(layout.fleet.wearerOf(in.readUTF())).readFrom(in);
    }
  }
}
