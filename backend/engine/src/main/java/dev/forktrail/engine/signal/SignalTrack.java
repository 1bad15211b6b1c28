package dev.forktrail.engine.signal;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gathers one phone's readings into scans, has them turned into fixes, and follows those. */
final class SignalTrack implements Snapshotted {
  private static final double MEMORY_S = 3;

  private static final double FIX_EVERY_S = 0.19;
  private static final double LOST_AFTER_S = 10;
  private static final int MOST_REDOS = 16;

  /** Turns what is heard at a time into a fix, if it can. */
  interface Solver {
    @Nullable Place solve(Hearing hearing, double timeS);
  }

  private final Hearing hearing = new Hearing(MEMORY_S);
  private double heardS = Double.NEGATIVE_INFINITY;
  private double solvedS = Double.NEGATIVE_INFINITY;
  private int unusedReadings;
  private boolean afterPause;

  /** A scan after a pause may come in pieces; its fix is then redone as they arrive. */
  private int redosLeft;

  private @Nullable Course beforeLastFix;
  private @Nullable Course course;

  void hear(Heard heard) {
    afterPause |= heard.timeS() - heardS >= FIX_EVERY_S;
    heardS = heard.timeS();
    hearing.add(heard);
    unusedReadings++;
  }

  /** Call when all readings of one time are in. */
  void advance(Solver solver, boolean endOfBatch) {
    if (unusedReadings > 0 && heardS - solvedS >= FIX_EVERY_S) {
      beforeLastFix = course;
      solvedS = heardS;
      redosLeft = afterPause ? MOST_REDOS : 0;
      afterPause = false;
      solve(solver);
    } else if (endOfBatch && redosLeft > 0 && 6 * unusedReadings > hearing.size()) {
      redosLeft--;
      solve(solver);
    }
  }

  @Nullable Place at(double timeS) {
    return course == null || timeS - course.fix().timeS() > LOST_AFTER_S ? null : course.at(timeS);
  }

  /** Whether the last readings gave a fix, rather than none that fits. */
  boolean isCurrent() {
    return course != null && course.fix().timeS() >= solvedS;
  }

  private void solve(Solver solver) {
    unusedReadings = 0;
    Place fix = solver.solve(hearing, heardS);
    Course before = beforeLastFix;
    if (fix == null) {
      course = before;
    } else if (before == null || fix.timeS() - before.fix().timeS() > LOST_AFTER_S) {
      course = Course.from(fix);
    } else {
      course = before.after(fix);
    }
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    hearing.writeTo(out);
    Snapshots.write(out, heardS, solvedS);
    out.writeInt(unusedReadings);
    out.writeBoolean(afterPause);
    out.writeInt(redosLeft);
    write(out, beforeLastFix);
    write(out, course);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    hearing.readFrom(in);
    heardS = in.readDouble();
    solvedS = in.readDouble();
    unusedReadings = in.readInt();
    afterPause = in.readBoolean();
    redosLeft = in.readInt();
    beforeLastFix = in.readBoolean() ? Course.readFrom(in) : null;
    course = in.readBoolean() ? Course.readFrom(in) : null;
  }

  private static void write(DataOutput out, @Nullable Course course) throws IOException {
    out.writeBoolean(course != null);
    if (course != null) {
      course.writeTo(out);
    }
  }
}
