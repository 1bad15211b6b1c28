package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.AccessPoint;
import dev.forktrail.simulator.layout.Box;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import dev.forktrail.simulator.traffic.Forklift;
import java.util.Comparator;
import java.util.List;

/** What the building does to an 80 MHz signal. It depends on the place alone, for every phone. */
public final class WifiChannel {
  static final double EARSHOT_M = 60;
  private static final double RACK_HEIGHT_M = 6;

  private final List<AccessPoint> accessPoints;
  private final List<List<Box>> obstaclesByAccessPoint;
  private final long key;

  /** The range that a perfect phone would report, and the mean signal strength. */
  record Path(double rangeM, double rssiDbm, boolean blocked) {}

  public WifiChannel(Warehouse warehouse, long key) {
    this.key = key;
    accessPoints = warehouse.accessPoints();
    obstaclesByAccessPoint =
        accessPoints.stream().map(ap -> around(ap.position(), warehouse.obstacles())).toList();
  }

  private static List<Box> around(Vec place, List<Box> obstacles) {
    return obstacles.stream()
        .filter(box -> box.east() > place.x() - EARSHOT_M && box.west() < place.x() + EARSHOT_M)
        .toList();
  }

  /** The access points within earshot, strongest first. */
  List<AccessPoint> audibleAt(Vec place) {
    record Heard(AccessPoint accessPoint, double rssiDbm) {}
    return accessPoints.stream()
        .filter(ap -> ap.position().distanceTo(place) < EARSHOT_M)
        .map(ap -> new Heard(ap, path(ap, place).rssiDbm()))
        .sorted(Comparator.comparingDouble(heard -> -heard.rssiDbm()))
        .map(Heard::accessPoint)
        .toList();
  }

  Path path(AccessPoint accessPoint, Vec place) {
    double riseM = accessPoint.heightM() - Forklift.PHONE_HEIGHT_M;
    double distanceM = Vec3.of(place, 0).distanceTo(Vec3.of(accessPoint.position(), riseM));
    int barriers = 0;
    for (Box box : obstaclesByAccessPoint.get(accessPoint.index())) {
      double entry = box.entry(place, accessPoint.position());
      boolean under = Forklift.PHONE_HEIGHT_M + entry * riseM < RACK_HEIGHT_M;
      if (entry <= 1 && (under || box.kind().equals("WALL"))) {
        barriers++;
      }
    }
    long own = key + 16L * accessPoint.index();
    // Racks have gaps and open floor has clutter: 7% of clear paths are blocked, 50% behind one
    // barrier, 84% behind more.
    double threshold = barriers == 0 ? 1.5 : barriers == 1 ? 0 : -1;
    boolean blocked = Noise.field(own, place, 4) > threshold;
    double offsetM = 0.5 * Noise.normal(own + 1);
    double multipathM = (0.35 + 0.02 * distanceM) * Noise.field(own + 2, place, 1.5);
    double detourM =
        blocked
            ? (0.8 + 0.7 * barriers + 0.05 * distanceM)
                * StrictMath.exp(0.8 * Noise.field(own + 3, place, 3))
            : 0;
    double rssiDbm =
        -33
            + 2 * Noise.normal(own + 4)
            - 21 * StrictMath.log10(distanceM)
            - 4.5 * barriers
            - (blocked ? 4 : 0)
            + 3.5 * Noise.field(own + 5, place, 5);
    return new Path(distanceM + offsetM + multipathM + detourM, rssiDbm, blocked);
  }
}
