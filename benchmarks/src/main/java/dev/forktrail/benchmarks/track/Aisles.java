package dev.forktrail.benchmarks.track;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** The simulated warehouse's aisles, which run from south to north between racks. */
final class Aisles {
  /** The faces of the racks on either side. */
  record Aisle(double westX, double eastX) {
    boolean holds(double x) {
      return x >= westX && x <= eastX;
    }
  }

  private final List<Envelope> racks;

  Aisles(SiteModel site) {
    racks =
        site.obstacles().stream()
            .filter(obstacle -> obstacle.kind() == Obstacle.Kind.RACK)
            .map(rack -> Outlines.polygon(rack.outline()).getEnvelopeInternal())
            .toList();
  }

  Optional<Aisle> at(Point place) {
    double westX = Double.NEGATIVE_INFINITY;
    double eastX = Double.POSITIVE_INFINITY;
    for (Envelope rack : racks) {
      if (place.y() >= rack.getMinY() && place.y() <= rack.getMaxY()) {
        westX = rack.getMaxX() <= place.x() ? Math.max(westX, rack.getMaxX()) : westX;
        eastX = rack.getMinX() >= place.x() ? Math.min(eastX, rack.getMinX()) : eastX;
      }
    }
    return Double.isFinite(eastX - westX) ? Optional.of(new Aisle(westX, eastX)) : Optional.empty();
  }
}
