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

/**
 * One reader's clock. It plays the reads in time order up to the watermark and has its gates
 * reviewed after every step, so the crossings do not depend on how the reads were batched.
 */
final class Feed implements Snapshotted {
  private static final int MAX_WAITING_READS = 100_000;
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

  final PhaseSign phaseSign = new PhaseSign();
  final List<Doorway> doorways = new ArrayList<>();
  private final Neighbourhood neighbourhood;
  private final List<TagRead> waiting = new ArrayList<>();

  /** All steps before this one have been played. */
  private long step = NEVER;

  Feed(Neighbourhood neighbourhood) {
    this.neighbourhood = neighbourhood;
  }

  double nowS() {
    return step * Step.SECONDS;
  }

  List<Crossing> accept(List<TagRead> reads, double watermarkS) {
    List<Crossing> crossings = new ArrayList<>();
    if (watermarkS < Step.middleS(step) - CLOCK_RESET_S && watermarkS > -MAX_TIME_S) {
      playUntil(Step.indexOf(2 * MAX_TIME_S), crossings);
      step = NEVER;
    }
    for (TagRead read : reads) {
      if (Math.abs(read.timeS()) < MAX_TIME_S) {
        waiting.add(read);
      }
    }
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
      if (doorways.stream().allMatch(Doorway::idle)) {
        long next = played < waiting.size() ? Step.indexOf(waiting.get(played).timeS()) : end;
        step = Math.max(step, Math.min(next, end - 1));
      }
      while (played < waiting.size() && Step.indexOf(waiting.get(played).timeS()) <= step) {
        play(waiting.get(played++));
      }
      step++;
      for (Doorway doorway : doorways) {
        neighbourhood.offer(doorway.review(step), nowS());
      }
      neighbourhood.release(crossings);
    }
    waiting.subList(0, played).clear();
  }

  private void play(TagRead read) {
    // A read that names no antenna is of use only where the reader serves one gate.
    if (read.antenna() != 0 || doorways.size() == 1) {
      for (Doorway doorway : doorways) {
        doorway.play(read);
      }
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeLong(step);
    ObservationCodec.write(waiting, out);
    phaseSign.writeTo(out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    step = in.readLong();
    waiting.addAll(ObservationCodec.readTagReads(in));
    phaseSign.readFrom(in);
  }
}
