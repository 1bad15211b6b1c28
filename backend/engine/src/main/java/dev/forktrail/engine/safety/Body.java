package dev.forktrail.engine.safety;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * A forklift as a moving rectangle, at one of the steps that the whole fleet shares.
 *
 * @param axisX with {@code axisY}, the unit vector along its length
 * @param deviationM of its place, along any one direction
 */
record Body(
    String forklift,
    long step,
    double x,
    double y,
    double vx,
    double vy,
    double axisX,
    double axisY,
    double lengthM,
    double widthM,
    double deviationM) {
  static final double STEP_S = 0.2;
  private static final double MOVING_MPS = 0.2;

  double timeS() {
    return step * STEP_S;
  }

  double speedMps() {
    return FastMath.length(vx, vy);
  }

  boolean moves() {
    return speedMps() >= MOVING_MPS;
  }

  Point placeIn(double aheadS) {
    return new Point(x + vx * aheadS, y + vy * aheadS);
  }

  /** How far it reaches from its middle along a unit vector. */
  double reachM(double alongX, double alongY) {
    return (lengthM * Math.abs(axisX * alongX + axisY * alongY)
            + widthM * Math.abs(axisX * alongY - axisY * alongX))
        / 2;
  }

  double closingMps(Body other) {
    return FastMath.length(other.vx - vx, other.vy - vy);
  }

  Body movedBy(double eastM, double northM) {
    return new Body(
        forklift, step, x + eastM, y + northM, vx, vy, axisX, axisY, lengthM, widthM, deviationM);
  }

  /** How deep the two overlap. Negative when they are apart, by at least that much. */
  double overlapM(Body other) {
    return Math.min(
        Math.min(overlapM(other, axisX, axisY), overlapM(other, -axisY, axisX)),
        Math.min(
            overlapM(other, other.axisX, other.axisY), overlapM(other, -other.axisY, other.axisX)));
  }

  private double overlapM(Body other, double alongX, double alongY) {
    return reachM(alongX, alongY)
        + other.reachM(alongX, alongY)
        - Math.abs((other.x - x) * alongX + (other.y - y) * alongY);
  }

  double gapM(Body other) {
    return outline().distance(other.outline());
  }

  private Polygon outline() {
    return Outlines.polygon(List.of(corner(1, 1), corner(1, -1), corner(-1, -1), corner(-1, 1)));
  }

  private Point corner(int ahead, int left) {
    return new Point(
        x + (ahead * lengthM * axisX - left * widthM * axisY) / 2,
        y + (ahead * lengthM * axisY + left * widthM * axisX) / 2);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeLong(step);
    for (double value : new double[] {x, y, vx, vy, axisX, axisY, lengthM, widthM, deviationM}) {
      out.writeDouble(value);
    }
  }

  static Body read(String forklift, DataInput in) throws IOException {
    return new Body(
        forklift,
        in.readLong(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }
}
