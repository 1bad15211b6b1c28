package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One forklift's sensors and recent track, and what waits to be placed on that track. */
final class Conduct implements Snapshotted {
  /** The phone's upload of that moment may still be on its way. */
  private static final double LONGEST_WAIT_S = 15;

  private static final int MOST_WAITING = 200;

  final Breaches breaches = new Breaches();

  private final String forklift;
  private final Way way;
  private final JoltSensor live = new JoltSensor();
  private final JoltSensor backlog = new JoltSensor();
  private final List<Unplaced> waiting = new ArrayList<>();

  Conduct(String forklift) {
    this.forklift = forklift;
    way = new Way(forklift);
  }

  void accept(List<Observation> observations, SafetySettings settings, List<Event> events) {
    List<MotionSample> motion = new ArrayList<>();
    for (Observation observation : observations) {
      if (observation instanceof MotionSample sample && Double.isFinite(sample.timeS())) {
        motion.add(sample);
      } else if (observation instanceof DetectorAlarm alarm) {
        waiting.add(Unplaced.of(forklift, alarm));
      }
    }
    if (!motion.isEmpty()) {
      motion.sort(Comparator.comparingDouble(MotionSample::timeS));
      double endS = motion.get(motion.size() - 1).timeS();
      JoltSensor sensor = endS < live.latestS() ? backlog : live;
      if (endS < sensor.latestS()) {
        sensor.restart();
      }
      for (MotionSample sample : motion) {
        Jolt jolt = sensor.feel(sample, settings);
        if (jolt != null) {
          jolt.suspicion(forklift, settings).ifPresent(waiting::add);
        }
      }
    }
    place(Double.NEGATIVE_INFINITY, settings, events);
  }

  void follow(List<ForkliftPosition> positions, SafetySettings settings, List<Event> events) {
    positions.forEach(way::add);
    place(Double.NEGATIVE_INFINITY, settings, events);
    way.forgetOld(
        waiting.stream().mapToDouble(one -> one.draft().timeS()).min().orElse(Double.MAX_VALUE));
  }

  void tick(double nowS, SafetySettings settings, List<Event> events) {
    waiting.replaceAll(one -> one.dueBy(nowS + LONGEST_WAIT_S));
    place(nowS, settings, events);
  }

  private void place(double nowS, SafetySettings settings, List<Event> events) {
    for (int i = 0; i < waiting.size(); ) {
      Unplaced one = waiting.get(i);
      if (one.canBePlacedOn(way) || nowS >= one.dueS() || waiting.size() > MOST_WAITING) {
        waiting.remove(i).placedOn(way, settings).ifPresent(events::add);
      } else {
        i++;
      }
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (Snapshotted part : List.of(breaches, way, live, backlog)) {
      part.writeTo(out);
    }
    out.writeInt(waiting.size());
    for (Unplaced one : waiting) {
      one.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (Snapshotted part : List.of(breaches, way, live, backlog)) {
      part.readFrom(in);
    }
    for (int left = in.readInt(); left > 0; left--) {
      waiting.add(Unplaced.read(in));
    }
  }
}
