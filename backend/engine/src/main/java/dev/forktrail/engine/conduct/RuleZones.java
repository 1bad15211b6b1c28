package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the zones with rules for forklifts by place. */
final class RuleZones {
  /** A zone that the forklift may be in; {@code surely} if the track leaves little doubt. */
  record Presence(Zone zone, boolean surely) {}

  private record Area(Zone zone, LinearRing ring) {}

  /** Across a border, 95% of errors are under 1.645 deviations; the radius is 2.45 of them. */
  private static final double MARGIN_IN_RADII = 1.645 / 2.45;

  private static final double LEAST_LEAVING_M = 0.5;

  private final STRtree index = new STRtree();

  RuleZones(SiteModel site) {
    for (Zone zone : site.zones()) {
      if (zone.rulesForklifts() && zone.outline().size() >= 3) {
        Polygon polygon = Outlines.polygon(zone.outline());
        index.insert(polygon.getEnvelopeInternal(), new Area(zone, polygon.getExteriorRing()));
      }
    }
  }

  /** In order of id. The forklift reaches half its width around the phone, however it points. */
  List<Presence> around(ForkliftPosition position, Forklift forklift) {
    double marginM = MARGIN_IN_RADII * position.accuracyM();
    double leavingM = Math.max(marginM, LEAST_LEAVING_M);
    var place = new Coordinate(position.x(), position.y());
    var reach = new Envelope(place);
    reach.expandBy(leavingM + forklift.widthM() / 2);
    List<Presence> found = new ArrayList<>();
    for (Object item : index.query(reach)) {
      Area area = (Area) item;
      Coordinate[] corners = area.ring.getCoordinates();
      double borderM = Distance.pointToSegmentString(place, corners);
      double depthM =
          (PointLocation.isInRing(place, corners) ? borderM : -borderM) + forklift.widthM() / 2;
      if (depthM > -leavingM) {
        found.add(new Presence(area.zone, depthM >= marginM));
      }
    }
    found.sort(Comparator.comparing(presence -> presence.zone().id()));
    return found;
  }
}
