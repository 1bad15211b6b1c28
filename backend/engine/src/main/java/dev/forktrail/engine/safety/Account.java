package dev.forktrail.engine.safety;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What happened in an encounter, supposing one particular error between the two tracks. */
final class Account implements Snapshotted {
  /** A collision course must outlast the jolt that one range can give a track. */
  private static final int LEAST_STEPS = 2;

  /** The error drifts by about this much during an encounter, which excuses a slight overlap. */
  private static final double DRIFT_M = 0.3;

  /** Crashes do happen, but are far rarer than track errors. */
  private static final double CRASH_ODDS = 0.01;

  /** Drivers seldom pass closer than this. */
  private static final double BERTH_M = 0.2;

  double startS = Double.POSITIVE_INFINITY;
  double endS = Double.NEGATIVE_INFINITY;
  @Nullable Conflict encroachment;

  private @Nullable Conflict course;
  private int courseSteps;
  private double overlapM = -BERTH_M;

  void onCourse(Conflict conflict) {
    courseSteps++;
    course = note(course, conflict);
  }

  void encroached(Conflict conflict) {
    encroachment = note(encroachment, conflict);
  }

  void overlapped(double depthM) {
    overlapM = Math.max(overlapM, depthM);
  }

  @Nullable Conflict course() {
    return courseSteps >= LEAST_STEPS ? course : null;
  }

  @Nullable Conflict worst() {
    return course() != null ? course : encroachment;
  }

  /** Infinite without a collision course. */
  double timeToCollisionS() {
    Conflict held = course();
    return held == null ? Double.POSITIVE_INFINITY : held.marginS();
  }

  /** An account in which they drove through each other is most likely the wrong one. */
  double plausibility() {
    double drifts = (overlapM + BERTH_M) / DRIFT_M;
    return Math.max(CRASH_ODDS, FastMath.exp(-Math.min(30, drifts * drifts / 2)));
  }

  private Conflict note(@Nullable Conflict known, Conflict next) {
    startS = Math.min(startS, next.timeS());
    endS = Math.max(endS, next.timeS());
    return known == null || next.marginS() < known.marginS() ? next : known;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeDouble(startS);
    out.writeDouble(endS);
    out.writeDouble(overlapM);
    out.writeInt(courseSteps);
    Conflict.write(course, out);
    Conflict.write(encroachment, out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    startS = in.readDouble();
    endS = in.readDouble();
    overlapM = in.readDouble();
    courseSteps = in.readInt();
    course = Conflict.read(in);
    encroachment = Conflict.read(in);
  }
}
