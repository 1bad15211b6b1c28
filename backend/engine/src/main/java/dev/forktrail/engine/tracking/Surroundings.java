package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What all tracks of a site share: the floor and the access points. */
final class Surroundings implements Snapshotted {
  private static final double FARTHEST_M = 1e8;
  private static final double BLOCKED_LOG_ODDS = -12;
  private static final double UNCOVERED_LOG_ODDS = -3;

  private static final int AROUND_M = 50;
  private static final int FEWEST_WITNESSES = 4;
  private static final int RIGHT_BY_M = 10;
  private static final int ANSWER_WITHIN_S = 15;

  private SiteModel site = SiteModel.EMPTY;
  private FloorMap floor = FloorMap.of(site);
  private Coverage coverage = Coverage.EVERYWHERE;
  private Map<String, Anchor> anchors = new TreeMap<>();

  void configure(SiteModel next) {
    if (!next.outline().equals(site.outline()) || !next.obstacles().equals(site.obstacles())) {
      floor = FloorMap.of(next);
    }
    Map<String, Anchor> kept = new TreeMap<>();
    for (AccessPoint point : next.accessPoints()) {
      if (isCoordinate(point.position().x())
          && isCoordinate(point.position().y())
          && isCoordinate(point.heightM())) {
        Anchor known = anchors.get(point.bssid());
        kept.put(
            point.bssid(),
            known != null && known.point().equals(point) ? known : new Anchor(point));
      }
    }
    anchors = kept;
    coverage = floor.hasOutline() ? Coverage.EVERYWHERE : Coverage.of(kept.values());
    site = next;
  }

  static boolean isCoordinate(double metres) {
    return Math.abs(metres) < FARTHEST_M;
  }

  SiteModel site() {
    return site;
  }

  /** Checks on the access points around a forklift. */
  void reviewAround(double x, double y, double timeS, boolean sure) {
    List<AnchorHealth> around = new ArrayList<>();
    for (Anchor anchor : anchors.values()) {
      double distanceM = FastMath.length(anchor.x() - x, anchor.y() - y);
      if (sure && distanceM < RIGHT_BY_M) {
        anchor.health.expected(timeS - ANSWER_WITHIN_S);
      }
      if (distanceM < AROUND_M) {
        around.add(anchor.health);
      }
    }
    double[] lowErrorsM =
        around.stream()
            .mapToDouble(AnchorHealth::lowErrorM)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (lowErrorsM.length > FEWEST_WITNESSES) {
      around.forEach(health -> health.compareWith(lowErrorsM[(lowErrorsM.length - 1) / 2]));
    }
  }

  void reportHealth(double timeS, List<Event> events) {
    anchors.forEach((bssid, anchor) -> anchor.health.news(timeS, bssid).ifPresent(events::add));
  }

  FloorMap floor() {
    return floor;
  }

  Coverage coverage() {
    return coverage;
  }

  /** How much less likely a place is than open floor, before any range is heard. */
  double logPrior(double x, double y) {
    return floor.isFree(x, y) ? UNCOVERED_LOG_ODDS * coverage.outsideness(x, y) : BLOCKED_LOG_ODDS;
  }

  @Nullable Anchor anchor(String bssid) {
    return anchors.get(bssid);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(anchors.size());
    for (Anchor anchor : anchors.values()) {
      out.writeUTF(anchor.point().bssid());
      Doubles.write(out, anchor.x(), anchor.y(), anchor.heightM());
      anchor.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      var point =
          new AccessPoint(
              in.readUTF(), new Point(in.readDouble(), in.readDouble()), in.readDouble());
      Anchor known = anchors.get(point.bssid());
      // What was learned of one that has since moved or gone is read and dropped.
      (known != null && known.point().equals(point) ? known : new Anchor(point)).readFrom(in);
    }
  }
}
