package dev.forktrail.engine.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds what is probably a mistake in a site model, though the site would run with it. The model
 * may have faults too; an outline that has one is left to {@link SiteCheck}.
 */
public final class SiteWarnings {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Things are mounted on walls, and plans are not drawn to the centimetre. */
  private static final double SLACK_M = 0.5;

  /** A gate's zones are looked for this far to each side of it. */
  private static final double GATE_REACH_M = 1.5;

  private static final double LEAST_OVERLAP_M2 = 2;
  private static final int ENOUGH_ACCESS_POINTS = 4;

  private final SiteModel site;
  private final Faults warnings = new Faults();
  private final Geometry floor;
  private final Map<String, Geometry> areas = new HashMap<>();
  private final Map<List<Long>, String> accessPointsByPlace = new HashMap<>();

  private SiteWarnings(SiteModel site) {
    this.site = site;
    floor = areaOf(site.outline());
    site.zones().forEach(zone -> areas.put(zone.id(), areaOf(zone.outline())));
  }

  public static List<SiteFault> of(SiteModel site) {
    return new SiteWarnings(site).run();
  }

  private List<SiteFault> run() {
    warnings.require(
        !site.outline().isEmpty() || site.accessPoints().isEmpty(),
        "/outline",
        "The floor has no outline, so nothing keeps tracks inside the building. Draw one.");
    warnings.each(site.gates(), "/gates", this::gate);
    overlaps();
    warnings.each(site.obstacles(), "/obstacles", this::obstacle);
    warnings.each(site.accessPoints(), "/accessPoints", this::accessPoint);
    coverage();
    warnings.each(site.forklifts(), "/forklifts", this::forklift);
    warnings.each(site.slots(), "/slots", this::slot);
    return warnings.list();
  }

  private void gate(Gate gate, String at) {
    Point in = beside(gate, GATE_REACH_M);
    Point out = beside(gate, -GATE_REACH_M);
    Geometry inside = zoneArea(gate.insideZone());
    Geometry outside = zoneArea(gate.outsideZone());
    // A zone that is not drawn may be anywhere, but not in the other one.
    boolean within = !inside.isEmpty() && inside.contains(spot(in)) && inside.contains(spot(out));
    boolean between = !within && mayHold(inside, in) && mayHold(outside, out);
    boolean reversed = !within && mayHold(inside, out) && mayHold(outside, in);
    warnings.require(
        between || !reversed,
        at + "/headingRad",
        "Its IN arrow points from the inside zone to the outside zone. Turn it round, or swap its zones.");
    warnings.require(
        between || reversed,
        at + "/position",
        "It does not lie between '%s' and '%s', so pallets that pass it would be booked to a zone that is elsewhere. Move it to their border, or choose other zones."
            .formatted(gate.insideZone(), gate.outsideZone()));
    warnings.require(
        gate.reader() != null,
        at + "/reader",
        "It has no reader yet, so it makes no crossings. Set it up in the gate wizard.");
  }

  private void overlaps() {
    var index = new STRtree();
    List<Zone> zones = site.zones();
    for (int i = 0; i < zones.size(); i++) {
      if (zones.get(i).holdsPallets()) {
        index.insert(zoneArea(zones.get(i).id()).getEnvelopeInternal(), i);
      }
    }
    for (int i = 0; i < zones.size(); i++) {
      Geometry area = zoneArea(zones.get(i).id());
      Envelope bounds = zones.get(i).holdsPallets() ? area.getEnvelopeInternal() : new Envelope();
      for (Object near : index.query(bounds)) {
        Zone other = zones.get((Integer) near);
        if ((Integer) near < i
            && area.intersection(zoneArea(other.id())).getArea() > LEAST_OVERLAP_M2) {
          warnings.require(
              false,
              "/zones/" + i + "/outline",
              "It overlaps '%s', and a pallet is in one zone only. Reshape one of them."
                  .formatted(other.name()));
          break;
        }
      }
    }
  }

  private void obstacle(Obstacle obstacle, String at) {
    warnings.require(
        obstacle.kind() != Obstacle.Kind.RACK
            || obstacle.outline().stream().allMatch(corner -> mayHold(floor, corner)),
        at + "/outline",
        "It reaches beyond the floor's outline. Move it, or widen the outline.");
    Geometry area = areaOf(obstacle.outline());
    for (Gate gate : site.gates()) {
      if (area.intersects(spot(gate.position()))) {
        warnings.require(
            false,
            at + "/outline",
            "It blocks gate '%s', and tracks go round obstacles. Leave a gap for the doorway."
                .formatted(gate.id()));
      }
    }
  }

  private void accessPoint(AccessPoint accessPoint, String at) {
    Point place = accessPoint.position();
    warnings.require(
        mayHold(floor, place),
        at + "/position",
        "It is outside the floor. If it does not hang there, its ranges will pull every track aside. Check its x and y.");
    String twin =
        accessPointsByPlace.putIfAbsent(
            List.of(Math.round(place.x() * 10), Math.round(place.y() * 10)), accessPoint.bssid());
    if (twin != null) {
      warnings.require(
          false,
          at + "/position",
          "It is at the same place as %s. That is right only for two radios of one device."
              .formatted(twin));
    }
  }

  private void coverage() {
    List<Coordinate> places = new ArrayList<>();
    site.accessPoints().forEach(each -> places.add(spot(each.position()).getCoordinate()));
    if (places.isEmpty()) {
      return;
    }
    if (places.size() < ENOUGH_ACCESS_POINTS) {
      warnings.require(
          false,
          "/accessPoints",
          "A position needs three access points, and a fourth to notice a wrong range. Add more.");
      return;
    }
    Geometry hull =
        GEOMETRY.createMultiPointFromCoords(places.toArray(Coordinate[]::new)).convexHull();
    warnings.require(
        hull.getArea() > SLACK_M * hull.getLength(),
        "/accessPoints",
        "They lie on one line, so ranges cannot tell one side of it from the other. Place some off that line.");
  }

  private void forklift(Forklift forklift, String at) {
    warnings.require(
        !forklift.tags().isEmpty() || site.gates().isEmpty(),
        at + "/tags",
        "It has no tags, so gates cannot tell that it passed. Enrol them in the gate wizard.");
  }

  private void slot(Slot slot, String at) {
    warnings.require(
        mayHold(zoneArea(slot.zone()), slot.position()),
        at + "/zone",
        "It lies outside its zone '%s'. Move it, or choose the zone that it is in."
            .formatted(slot.zone()));
  }

  private Geometry zoneArea(String id) {
    return areas.getOrDefault(id, GEOMETRY.createPolygon());
  }

  /** An area that is not drawn may be anywhere. */
  private static boolean mayHold(Geometry area, Point place) {
    return area.isEmpty() || area.isWithinDistance(spot(place), SLACK_M);
  }

  private static Point beside(Gate gate, double inwardM) {
    return new Point(
        gate.position().x() + inwardM * StrictMath.cos(gate.headingRad()),
        gate.position().y() + inwardM * StrictMath.sin(gate.headingRad()));
  }

  private static Geometry spot(Point place) {
    return GEOMETRY.createPoint(new Coordinate(place.x(), place.y()));
  }

  private static Geometry areaOf(List<Point> outline) {
    Polygon area = outline.size() < 3 ? GEOMETRY.createPolygon() : Outlines.polygon(outline);
    return area.isValid() ? area : GEOMETRY.createPolygon();
  }
}
