package dev.forktrail.service.safety;

import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Names places by zone and gate. */
public final class Places {
  private static final double NEAR_M = 15;

  private record Area(String name, Polygon outline) {}

  private final List<Area> smallestFirst;
  private final List<Gate> gates;

  public Places(SiteModel site) {
    gates = site.gates();
    smallestFirst =
        site.zones().stream()
            .filter(zone -> !zone.outline().isEmpty())
            .map(zone -> new Area(zone.name(), Outlines.polygon(zone.outline())))
            .sorted(Comparator.comparingDouble(area -> area.outline().getArea()))
            .toList();
  }

  /** The name of the smallest zone around the place. */
  public @Nullable String zone(Point place) {
    for (Area area : smallestFirst) {
      Polygon outline = area.outline();
      if (outline.covers(outline.getFactory().createPoint(new Coordinate(place.x(), place.y())))) {
        return area.name();
      }
    }
    return null;
  }

  /** The nearest gate, if it is close or the place is in no zone. */
  public @Nullable String gate(Point place) {
    return gates.stream()
        .min(Comparator.comparingDouble(gate -> gate.position().distanceTo(place)))
        .filter(gate -> gate.position().distanceTo(place) <= NEAR_M || zone(place) == null)
        .map(Gate::id)
        .orElse(null);
  }
}
