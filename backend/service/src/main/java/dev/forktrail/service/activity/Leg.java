package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An unbroken drive with or without a load, through at least two points. */
public record Leg(boolean loaded, List<Point> points) {
  double lengthM() {
    double lengthM = 0;
    for (int i = 1; i < points.size(); i++) {
      lengthM += points.get(i - 1).distanceTo(points.get(i));
    }
    return lengthM;
  }

  /** Points come from columns of floats, so the stored form loses nothing. */
  static byte[] encode(List<Leg> legs) {
    ByteBuffer out =
        ByteBuffer.allocate(legs.stream().mapToInt(leg -> 5 + 8 * leg.points.size()).sum());
    for (Leg leg : legs) {
      out.put((byte) (leg.loaded ? 1 : 0)).putInt(leg.points.size());
      leg.points.forEach(point -> out.putFloat((float) point.x()).putFloat((float) point.y()));
    }
    return out.array();
  }

  static List<Leg> decode(byte[] stored) {
    List<Leg> legs = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(stored); in.hasRemaining(); ) {
      boolean loaded = in.get() == 1;
      List<Point> points = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        points.add(new Point(in.getFloat(), in.getFloat()));
      }
      legs.add(new Leg(loaded, points));
    }
    return legs;
  }
}
