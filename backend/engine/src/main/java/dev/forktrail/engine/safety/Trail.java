package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Forklift;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One forklift's recent bodies. Phones report at their own moments, so these are interpolated. */
final class Trail {
  /** One phone may lag this far behind another. */
  static final double LONGEST_LAG_S = 15;

  /** More than the longest post-encroachment time that a site can set. */
  private static final double LOOK_BACK_S = 6;

  private static final double KEPT_S = LONGEST_LAG_S + LOOK_BACK_S;
  private static final int RING = 128;
  private static final double LONGEST_GAP_S = 2.5;
  private static final double RADIUS_IN_DEVIATIONS = 2.45;

  /** A ring, by step. It is longer than what is kept. */
  private final @Nullable Body[] bodies = new Body[RING];

  private long oldestStep;
  private long newestStep = -1;
  private double reportedS = Double.NEGATIVE_INFINITY;

  /** As of {@code reportedS}, which lies between steps. */
  private @Nullable Body reported;

  double reportedS() {
    return reportedS;
  }

  /** The bodies at the steps since the last position, which the caller is to {@link #keep}. */
  List<Body> advance(Forklift forklift, ForkliftPosition position) {
    if (position.state() == TrackState.LOST || Double.isNaN(position.speedMps())) {
      reported = null;
      return List.of();
    }
    if (position.timeS() <= reportedS) {
      return List.of();
    }

    Body now = bodyOf(forklift, position);
    List<Body> steps = new ArrayList<>();
    double gapS = position.timeS() - reportedS;
    if (reported != null && gapS <= LONGEST_GAP_S) {
      for (long step = reported.step() + 1; step <= now.step(); step++) {
        steps.add(interpolate(reported, now, step, (step * Body.STEP_S - reportedS) / gapS));
      }
    }
    reported = now;
    reportedS = position.timeS();
    return steps;
  }

  @Nullable Body at(long step) {
    return step < oldestStep || step > newestStep ? null : bodies[slot(step)];
  }

  /** Both steps count. */
  List<Body> between(long fromStep, long toStep) {
    List<Body> found = new ArrayList<>();
    for (long step = Math.max(fromStep, oldestStep); step <= Math.min(toStep, newestStep); step++) {
      Body body = at(step);
      if (body != null) {
        found.add(body);
      }
    }
    return found;
  }

  List<Body> all() {
    return between(oldestStep, newestStep);
  }

  /** The change of velocity in the second up to this body; 0 if the track is younger. */
  double accelerationMps2(Body body) {
    Body before = at(body.step() - Math.round(1 / Body.STEP_S));
    return before == null ? 0 : body.closingMps(before);
  }

  void keep(Body body, BodyIndex index) {
    for (;
        oldestStep <= newestStep && (body.step() - oldestStep) * Body.STEP_S > KEPT_S;
        oldestStep++) {
      Body old = at(oldestStep);
      if (old != null) {
        index.remove(old);
        bodies[slot(oldestStep)] = null;
      }
    }
    append(body);
    index.add(body);
  }

  private void append(Body body) {
    oldestStep = oldestStep > newestStep ? body.step() : oldestStep;
    newestStep = body.step();
    bodies[slot(newestStep)] = body;
  }

  private static int slot(long step) {
    return Math.floorMod(step, RING);
  }

  /** One that has never moved has no heading: only the square at its middle is surely taken. */
  private static Body bodyOf(Forklift forklift, ForkliftPosition at) {
    boolean headed = !Double.isNaN(at.headingRad());
    double axisX = headed ? FastMath.cos(at.headingRad()) : 1;
    double axisY = headed ? FastMath.sin(at.headingRad()) : 0;
    double speedMps = headed ? at.speedMps() : 0;
    return new Body(
        forklift.id(),
        (long) Math.floor(at.timeS() / Body.STEP_S),
        at.x(),
        at.y(),
        speedMps * axisX,
        speedMps * axisY,
        axisX,
        axisY,
        headed ? forklift.lengthM() : forklift.widthM(),
        forklift.widthM(),
        at.accuracyM() / RADIUS_IN_DEVIATIONS);
  }

  private static Body interpolate(Body from, Body to, long step, double share) {
    Body nearer = share < 0.5 ? from : to;
    // A heading may flip, which leaves the rectangle as it was.
    double toShare = from.axisX() * to.axisX() + from.axisY() * to.axisY() < 0 ? -share : share;
    double axisX = (1 - share) * from.axisX() + toShare * to.axisX();
    double axisY = (1 - share) * from.axisY() + toShare * to.axisY();
    double length = FastMath.length(axisX, axisY);
    return new Body(
        to.forklift(),
        step,
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
        from.vx() + share * (to.vx() - from.vx()),
        from.vy() + share * (to.vy() - from.vy()),
        axisX / length,
        axisY / length,
        nearer.lengthM(),
        nearer.widthM(),
        nearer.deviationM());
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeDouble(reportedS);
    out.writeBoolean(reported != null);
    if (reported != null) {
      reported.writeTo(out);
    }
    List<Body> kept = all();
    out.writeInt(kept.size());
    for (Body body : kept) {
      body.writeTo(out);
    }
  }

  static Trail read(String forklift, DataInput in) throws IOException {
    var trail = new Trail();
    trail.reportedS = in.readDouble();
    trail.reported = in.readBoolean() ? Body.read(forklift, in) : null;
    for (int left = in.readInt(); left > 0; left--) {
      trail.append(Body.read(forklift, in));
    }
    return trail;
  }
}
