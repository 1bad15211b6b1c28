package dev.forktrail.engine.handling;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.snapshot.Snapshotted;
import dev.forktrail.engine.snapshot.Varint;
import dev.forktrail.engine.tracking.Positions;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What tracks and drivers tell of forklifts while the readers' data is late. It waits here, and the
 * {@link FleetWatch} gets it as the reads catch up, so both meet as they would have live.
 */
public final class HeldNews implements Snapshotted {
  /** Beyond either, the oldest is given up to the watch: stock must not stand still for ever. */
  private static final double LONGEST_S = 1800;

  private static final int MOST_POSITIONS = 400_000;

  /** Either a position or a history, or else a change of the load. */
  private record Held(
      double cameS, String forklift, @Nullable Event track, @Nullable LoadChange load) {
    List<ForkliftPosition> positions() {
      if (track instanceof TrackHistory history) {
        return history.positions();
      }
      return track instanceof ForkliftPosition position ? List.of(position) : List.of();
    }

    int weight() {
      return Math.max(1, positions().size());
    }
  }

  private final FleetWatch watch;
  private final Deque<Held> held = new ArrayDeque<>();
  private int weight;
  private double nowS;
  private boolean holding;

  public HeldNews(FleetWatch watch) {
    this.watch = watch;
  }

  /** As {@link FleetWatch#see}, for an event that no reader gave. */
  public List<Finding> see(Event event) {
    if (holding && event instanceof ForkliftPosition position) {
      return hold(new Held(nowS, position.forklift(), event, null));
    }
    return holding && event instanceof TrackHistory history
        ? hold(new Held(nowS, history.forklift(), event, null))
        : watch.see(event);
  }

  /** As {@link FleetWatch#told}. */
  public List<Finding> told(String forklift, LoadChange change) {
    var news = new Held(nowS, forklift, null, change);
    return holding ? hold(news) : pass(news);
  }

  public List<Finding> tick(double timeS, boolean readsAreLate) {
    nowS = timeS;
    return catchUp(timeS - LONGEST_S, readsAreLate);
  }

  /** The reads have come as far as {@code timeS}. */
  public List<Finding> catchUp(double timeS, boolean readsAreLate) {
    holding = readsAreLate;
    List<Finding> findings = new ArrayList<>();
    while (!held.isEmpty()
        && (!holding || held.getFirst().cameS <= timeS || weight > MOST_POSITIONS)) {
      weight -= held.getFirst().weight();
      findings.addAll(pass(held.removeFirst()));
    }
    return findings;
  }

  private List<Finding> hold(Held news) {
    held.add(news);
    weight += news.weight();
    return List.of();
  }

  private List<Finding> pass(Held news) {
    return news.load == null
        ? watch.see(Objects.requireNonNull(news.track))
        : List.copyOf(watch.told(news.forklift, news.load).stream().toList());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(nowS);
    out.writeBoolean(holding);
    out.writeInt(held.size());
    for (Held news : held) {
      out.writeDouble(news.cameS);
      out.writeUTF(news.forklift);
      out.writeBoolean(news.load != null);
      if (news.load != null) {
        ObservationCodec.write(List.of(news.load), out);
        continue;
      }
      out.writeBoolean(news.track instanceof TrackHistory);
      Varint.write(news.positions().size(), out);
      for (ForkliftPosition position : news.positions()) {
        Positions.write(position, out);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    nowS = in.readDouble();
    holding = in.readBoolean();
    for (int left = in.readInt(); left > 0; left--) {
      hold(read(in.readDouble(), in.readUTF(), in));
    }
  }

  private static Held read(double cameS, String forklift, DataInput in) throws IOException {
    if (in.readBoolean()) {
      return new Held(cameS, forklift, null, (LoadChange) ObservationCodec.read(in).get(0));
    }
    boolean isHistory = in.readBoolean();
    List<ForkliftPosition> positions = new ArrayList<>();
    for (int left = Varint.read(in); left > 0; left--) {
      positions.add(Positions.read(forklift, in));
    }
    return new Held(
        cameS,
        forklift,
        isHistory ? new TrackHistory(forklift, positions) : positions.get(0),
        null);
  }
}
