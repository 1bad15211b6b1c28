package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.snapshot.Names;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds positions and ranges until the track around them can be smoothed. The positions then become
 * history, and the ranges teach the access points' calibration.
 */
final class Hindsight implements Snapshotted {
  /** Each position is smoothed with at least this much of what followed. */
  private static final double LAG_S = 10;

  private static final double SMOOTHED_RADIUS_SHARE = 0.85;

  /** History is not drawn across a longer gap, which a late batch may yet fill. */
  private static final double LONGEST_GAP_S = 2;

  private static final double NEW_PLACE_M = 1.5;

  private record Lesson(double timeS, String bssid, float rangeM, float news) {}

  final Smoother smoother = new Smoother();

  private final String forklift;
  private final Surroundings surroundings;
  private final List<ForkliftPosition> positions = new ArrayList<>();
  private final List<Lesson> lessons = new ArrayList<>();
  private final ErrorMixture scratch = new ErrorMixture();

  Hindsight(String forklift, Surroundings surroundings) {
    this.forklift = forklift;
    this.surroundings = surroundings;
  }

  void add(ForkliftPosition position) {
    positions.add(position);
  }

  /** Bias and place can be told apart only by moving, so a range teaches by the way come since. */
  void add(Range range, Anchor anchor, double travelM) {
    if (travelM > 0.02) {
      lessons.add(
          new Lesson(
              range.timeS(),
              anchor.point().bssid(),
              (float) range.rangeM(),
              (float) Math.min(1, travelM / NEW_PLACE_M)));
    }
  }

  boolean holdsPositions() {
    return !positions.isEmpty();
  }

  boolean isDue() {
    return smoother.spanS() >= 2 * LAG_S;
  }

  /** Settles what lies far enough behind the estimate, or with {@code all} everything. */
  void settle(
      double nowS, Estimate now, boolean all, PhoneBias phone, double heightM, List<Event> events) {
    double untilS = all ? Double.POSITIVE_INFINITY : nowS - LAG_S;
    Path path = smoother.smooth(nowS, now);
    for (Lesson lesson : lessons) {
      Anchor anchor = surroundings.anchor(lesson.bssid);
      if (lesson.timeS <= untilS && anchor != null) {
        Path.Point at = path.at(lesson.timeS);
        double distanceM = anchor.distanceM(at.x(), at.y(), heightM);
        anchor.learn(at, distanceM, lesson.rangeM - phone.biasM(distanceM), lesson.news, scratch);
      }
    }
    List<ForkliftPosition> run = new ArrayList<>();
    for (ForkliftPosition live : positions) {
      if (!run.isEmpty() && live.timeS() - run.get(run.size() - 1).timeS() > LONGEST_GAP_S) {
        events.add(new TrackHistory(forklift, run));
        run.clear();
      }
      if (live.timeS() <= untilS) {
        run.add(smoothed(live, path.at(live.timeS())));
      }
    }
    if (!run.isEmpty()) {
      events.add(new TrackHistory(forklift, run));
    }
    lessons.removeIf(lesson -> lesson.timeS <= untilS);
    positions.removeIf(live -> live.timeS() <= untilS);
    smoother.forgetBefore(untilS);
  }

  private ForkliftPosition smoothed(ForkliftPosition live, Path.Point at) {
    boolean free = surroundings.floor().isFree(at.x(), at.y());
    return !free
        ? live
        : new ForkliftPosition(
            live.timeS(),
            forklift,
            at.x(),
            at.y(),
            SMOOTHED_RADIUS_SHARE * live.accuracyM(),
            live.headingRad(),
            live.speedMps(),
            live.state());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    smoother.writeTo(out);
    out.writeInt(positions.size());
    for (ForkliftPosition one : positions) {
      Positions.write(one, out);
    }
    out.writeInt(lessons.size());
    var bssids = new Names();
    for (Lesson lesson : lessons) {
      out.writeDouble(lesson.timeS);
      bssids.write(lesson.bssid, out);
      out.writeFloat(lesson.rangeM);
      out.writeFloat(lesson.news);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    smoother.readFrom(in);
    for (int left = in.readInt(); left > 0; left--) {
      positions.add(Positions.read(forklift, in));
    }
    var bssids = new Names();
    for (int left = in.readInt(); left > 0; left--) {
      lessons.add(new Lesson(in.readDouble(), bssids.read(in), in.readFloat(), in.readFloat()));
    }
  }
}
