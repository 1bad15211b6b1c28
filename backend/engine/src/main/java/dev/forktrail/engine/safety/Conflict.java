package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.Point;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One sign of danger between two forklifts.
 *
 * @param marginS a time to collision or a post-encroachment time
 */
record Conflict(
    double timeS, double marginS, Point place, NearMiss.Kind kind, double closingSpeedMps) {
  /** Courses within 30 degrees of each other, or of opposite, do not cross. */
  private static final double ALIGNED_COSINE = 0.866;

  static NearMiss.Kind kindOf(Body one, Body other) {
    double cosine = one.axisX() * other.axisX() + one.axisY() * other.axisY();
    if (Math.abs(cosine) < ALIGNED_COSINE) {
      return NearMiss.Kind.CROSSING;
    }
    boolean opposed = one.vx() * other.vx() + one.vy() * other.vy() < 0;
    return one.moves() && other.moves() && opposed
        ? NearMiss.Kind.HEAD_ON
        : NearMiss.Kind.FOLLOWING;
  }

  static void write(@Nullable Conflict one, DataOutput out) throws IOException {
    out.writeBoolean(one != null);
    if (one != null) {
      out.writeDouble(one.timeS);
      out.writeDouble(one.marginS);
      out.writeDouble(one.place.x());
      out.writeDouble(one.place.y());
      out.writeUTF(one.kind.name());
      out.writeDouble(one.closingSpeedMps);
    }
  }

  static @Nullable Conflict read(DataInput in) throws IOException {
    return in.readBoolean()
        ? new Conflict(
            in.readDouble(),
            in.readDouble(),
            new Point(in.readDouble(), in.readDouble()),
            NearMiss.Kind.valueOf(in.readUTF()),
            in.readDouble())
        : null;
  }
}
