package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One forklift's live track, and a second one that turns a late backlog into history. */
final class ForkliftTrack implements Snapshotted {
  private static final double USUAL_PHONE_HEIGHT_M = 1.5;
  private static final int BACKLOG_IDLE_TICKS = 3;

  /** A turn comes before a range of the same time, as it led up to it. */
  static final Comparator<Observation> IN_ORDER =
      Comparator.comparingDouble(Observation::timeS)
          .thenComparing(it -> !(it instanceof MotionSample));

  final Track live;

  private final long seed;
  private final String id;
  private final Surroundings surroundings;
  private @Nullable Track backlog;
  private int backlogIdleTicks;
  private @Nullable ForkliftPosition last;

  ForkliftTrack(long seed, String id, Surroundings surroundings) {
    this.seed = seed;
    this.id = id;
    this.surroundings = surroundings;
    live = new Track(seed, id, surroundings);
  }

  /** Returns the live position at the batch's end, if it has one; history goes to the events. */
  @Nullable ForkliftPosition accept(
      Forklift forklift, List<Observation> inOrder, List<Event> events) {
    double heightM =
        Surroundings.isCoordinate(forklift.phoneHeightM())
            ? forklift.phoneHeightM()
            : USUAL_PHONE_HEIGHT_M;
    double beforeS = live.clock.nowS();

    if (isLate(inOrder)) {
      catchUp(inOrder, heightM, events);
      return null;
    }
    boolean current = false;
    for (Observation observation : inOrder) {
      if (live.clock.admit(observation.timeS())) {
        current |= observation.timeS() >= beforeS;
        live.accept(observation, heightM, events);
      }
    }
    return current && live.isLive() ? live.position() : null;
  }

  /** A straggler in a current batch is no backlog, and would only overwrite better history. */
  boolean isLate(List<Observation> inOrder) {
    return !inOrder.isEmpty() && live.clock.isLate(inOrder.get(inOrder.size() - 1).timeS());
  }

  private void catchUp(List<Observation> inOrder, double heightM, List<Event> events) {
    if (inOrder.stream().allMatch(MotionSample.class::isInstance)) {
      return;
    }
    if (backlog != null && backlog.clock.isLate(inOrder.get(inOrder.size() - 1).timeS())) {
      endBacklog(events);
    }
    if (backlog == null) {
      backlog = new Track(seed, id, surroundings);
      backlog.phone.copyFrom(live.phone);
    }
    backlogIdleTicks = 0;
    for (Observation observation : inOrder) {
      if (backlog.clock.admit(observation.timeS())) {
        backlog.accept(observation, heightM, events);
      }
    }
    if (backlog.isLive()) {
      backlog.keepToSmooth(backlog.position());
    }
  }

  /** Only the range filter's own positions are smoothed; any other is history as it stands. */
  void published(ForkliftPosition position, boolean fromRanges, List<Event> events) {
    last = position;
    if (fromRanges) {
      live.keepToSmooth(position);
    } else {
      live.settlePositions(events);
      events.add(new TrackHistory(id, List.of(position)));
    }
  }

  void tick(double timeS, List<Event> events) {
    if (backlog != null && ++backlogIdleTicks >= BACKLOG_IDLE_TICKS) {
      endBacklog(events);
    }
    if (last != null && timeS - last.timeS() > Positions.LOST_AFTER_S) {
      live.settle(events);
      if (last.state() != TrackState.LOST) {
        events.add(Positions.lost(last));
      }
      last = null;
    }
  }

  void finish(List<Event> events) {
    endBacklog(events);
    live.settle(events);
  }

  private void endBacklog(List<Event> events) {
    if (backlog != null) {
      backlog.settle(events);
      backlog = null;
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    live.writeTo(out);
    out.writeBoolean(backlog != null);
    if (backlog != null) {
      backlog.writeTo(out);
      out.writeInt(backlogIdleTicks);
    }
    out.writeBoolean(last != null);
    if (last != null) {
      Positions.write(last, out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    live.readFrom(in);
    if (in.readBoolean()) {
      backlog = new Track(seed, id, surroundings);
      backlog.readFrom(in);
      backlogIdleTicks = in.readInt();
    }
    last = in.readBoolean() ? Positions.read(id, in) : null;
  }
}
