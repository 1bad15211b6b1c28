package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What two forklifts have done since their first sign of conflict. */
final class Encounter implements Snapshotted {
  /** A collision course must hold for more than one report of a phone. */
  private static final int LEAST_STEPS = 3;

  /** A collision course this likely needs no braking to bear it out. */
  private static final double SURE = 0.95;

  private static final double BRAKING_SEEN_WITHIN_S = 0.6;

  private double startS = Double.POSITIVE_INFINITY;
  private double endS = Double.NEGATIVE_INFINITY;
  private double gapM = Double.POSITIVE_INFINITY;
  private @Nullable Conflict course;
  private @Nullable Conflict encroachment;
  private int courseSteps;
  private double courseProbability;
  private double fastestClosingMps;
  private boolean braked;

  double endS() {
    return endS;
  }

  void onCourse(Conflict conflict) {
    span(conflict);
    courseSteps++;
    courseProbability = Math.max(courseProbability, conflict.probability());
    fastestClosingMps = Math.max(fastestClosingMps, conflict.closingSpeedMps());
    course = worse(course, conflict);
  }

  void encroached(Conflict conflict) {
    span(conflict);
    encroachment = worse(encroachment, conflict);
  }

  void noteGap(Body one, Body other) {
    gapM = Math.min(gapM, one.gapM(other));
  }

  void follow(Body one, Body other) {
    noteGap(one, other);
    if (course != null
        && one.timeS() <= course.timeS() + course.marginS() + BRAKING_SEEN_WITHIN_S) {
      braked |=
          FastMath.length(one.vx() - other.vx(), one.vy() - other.vy()) < fastestClosingMps / 2;
    }
  }

  /**
   * Two that seemed bound to collide, yet drove on unchecked, were side by side with an error in
   * their tracks. That is what ordinary passing looks like, so it is no near miss.
   */
  Optional<NearMiss> verdict(String forklift, String otherForklift, SafetySettings settings) {
    boolean borneOut = braked || encroachment != null || courseProbability >= SURE;
    Conflict held = courseSteps >= LEAST_STEPS && borneOut ? course : null;
    Conflict worst = held != null ? held : encroachment;
    if (worst == null) {
      return Optional.empty();
    }
    boolean severe = held != null && held.marginS() < settings.severeBelowS();
    return Optional.of(
        new NearMiss(
            worst.timeS(),
            startS,
            endS,
            forklift,
            otherForklift,
            worst.place().x(),
            worst.place().y(),
            worst.kind(),
            severe ? NearMiss.Severity.SEVERE : NearMiss.Severity.CONFLICT,
            held == null ? Double.NaN : held.marginS(),
            encroachment == null ? Double.NaN : encroachment.marginS(),
            gapM,
            worst.closingSpeedMps(),
            Math.max(
                held == null ? 0 : courseProbability,
                encroachment == null ? 0 : encroachment.probability())));
  }

  private void span(Conflict conflict) {
    startS = Math.min(startS, conflict.timeS());
    endS = Math.max(endS, conflict.timeS());
  }

  private static Conflict worse(@Nullable Conflict known, Conflict next) {
    return known == null || next.marginS() < known.marginS() ? next : known;
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    for (double value : new double[] {startS, endS, gapM, courseProbability, fastestClosingMps}) {
      out.writeDouble(value);
    }
    out.writeInt(courseSteps);
    out.writeBoolean(braked);
    Conflict.write(course, out);
    Conflict.write(encroachment, out);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    startS = in.readDouble();
    endS = in.readDouble();
    gapM = in.readDouble();
    courseProbability = in.readDouble();
    fastestClosingMps = in.readDouble();
    courseSteps = in.readInt();
    braked = in.readBoolean();
    course = Conflict.read(in);
    encroachment = Conflict.read(in);
  }
}
