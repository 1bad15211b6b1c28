package dev.forktrail.engine.tracking;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What all tracks of a site share: the floor and the access points. */
final class Surroundings implements Snapshotted {
  private static final double FARTHEST_M = 1e8;
  private static final double BLOCKED_LOG_ODDS = -12;
  private static final double UNCOVERED_LOG_ODDS = -3;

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
        kept.put(point.bssid(), known != null && known.isAt(point) ? known : new Anchor(point));
      }
    }
    anchors = kept;
    coverage = floor.hasOutline() ? Coverage.EVERYWHERE : Coverage.of(kept.values());
    site = next;
  }

  static boolean isCoordinate(double metres) {
    return Math.abs(metres) < FARTHEST_M;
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
    for (var anchor : anchors.entrySet()) {
      out.writeUTF(anchor.getKey());
      anchor.getValue().writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      String bssid = in.readUTF();
      Anchor anchor = anchors.get(bssid);
      if (anchor == null) {
        throw new IOException("The snapshot has an access point that the site lacks: " + bssid);
      }
      anchor.readFrom(in);
    }
  }
}
