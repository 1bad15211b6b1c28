package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.simulator.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The tracker's throughput. One operation is one range, with its share of all else. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class TrackCost {
  static final int RANGES = 30_000;

  private static final int WARM_FRAMES = 40;
  private static final double SHIFT_S = 240;

  @Param("true")
  public boolean imu = true;

  private SiteModel site = SiteModel.EMPTY;
  private List<Frame> frames = List.of();
  private byte[] warm = {};

  @Setup
  public void simulate() throws IOException {
    var shift = new Shift(Scenario.DEFAULT, SHIFT_S, imu);
    site = shift.site;
    frames = shift.frames;
    Tracker tracker = newTracker();
    frames.subList(0, WARM_FRAMES).forEach(frame -> play(frame, tracker));
    var bytes = new ByteArrayOutputStream();
    tracker.writeTo(new DataOutputStream(bytes));
    warm = bytes.toByteArray();
  }

  /** Restores the tracker and plays whole frames until the count is reached; returns the events. */
  @Benchmark
  @OperationsPerInvocation(RANGES)
  public int ranges() throws IOException {
    Tracker tracker = newTracker();
    tracker.readFrom(new DataInputStream(new ByteArrayInputStream(warm)));
    int events = 0;
    int ranges = 0;
    for (int i = WARM_FRAMES; ranges < RANGES; i++) {
      events += play(frames.get(i), tracker);
      ranges += rangesIn(frames.get(i));
    }
    return events;
  }

  private Tracker newTracker() {
    Tracker tracker = new FleetTracker(1);
    tracker.configure(site);
    return tracker;
  }

  private int play(Frame frame, Tracker tracker) {
    int events = 0;
    for (int i = 0; i < frame.phones.size(); i++) {
      events += tracker.accept(site.forklifts().get(i).id(), frame.phones.get(i)).size();
    }
    return events + (frame.endS % 1 == 0 ? tracker.tick(frame.endS).size() : 0);
  }

  private static int rangesIn(Frame frame) {
    int ranges = 0;
    for (List<Observation> batch : frame.phones) {
      for (Observation observation : batch) {
        ranges += observation instanceof Range ? 1 : 0;
      }
    }
    return ranges;
  }
}
