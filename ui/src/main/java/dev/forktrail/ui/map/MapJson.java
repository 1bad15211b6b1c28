package dev.forktrail.ui.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.site.FloorPlan;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.stock.SiteWords;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What the map is sent, in the shapes of {@code assets/map/types.js}. */
public final class MapJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private MapJson() {}

  /** Only what is drawn: the addresses of readers and access points stay on the server. */
  public static String plan(SiteModel site) {
    ObjectNode root = JSON.objectNode();
    Texts.startingWith("map.").forEach(root.putObject("texts")::put);
    ObjectNode plan = root.putObject("plan");
    plan.set("outline", points(site.outline()));
    FloorPlan picture = site.floorPlan();
    if (picture != null) {
      plan.putObject("picture")
          .put("address", PlanImageServlet.PATH + picture.image())
          .put("metresPerPixel", picture.metresPerPixel())
          .put("rotationRad", picture.rotationRad())
          .set("topLeft", point(picture.topLeft()));
    }
    ArrayNode zones = plan.putArray("zones");
    for (Zone zone : site.zones()) {
      if (!zone.outline().isEmpty()) {
        ObjectNode node = zones.addObject().put("id", zone.id()).put("name", zone.name());
        node.put("rule", ruleOf(zone)).put("keepOut", zone.access() != null);
        node.put("kind", zone.kind().name()).set("outline", points(zone.outline()));
      }
    }
    ArrayNode racks = plan.putArray("racks");
    ArrayNode walls = plan.putArray("walls");
    for (Obstacle obstacle : site.obstacles()) {
      (obstacle.kind() == Obstacle.Kind.RACK ? racks : walls).add(points(obstacle.outline()));
    }
    ArrayNode gates = plan.putArray("gates");
    for (Gate gate : site.gates()) {
      ObjectNode node = gates.addObject().put("id", gate.id()).put("widthM", gate.widthM());
      node.put("headingRad", gate.headingRad()).set("at", point(gate.position()));
    }
    ArrayNode accessPoints = plan.putArray("accessPoints");
    site.accessPoints().forEach(accessPoint -> accessPoints.add(point(accessPoint.position())));
    ArrayNode forklifts = plan.putArray("forklifts");
    for (Forklift forklift : site.forklifts()) {
      ObjectNode node = forklifts.addObject().put("id", forklift.id());
      node.put("lengthM", forklift.lengthM()).put("widthM", forklift.widthM());
    }
    return root.toString();
  }

  /** Positions carry their age instead of their time, because a browser's clock may be wrong. */
  public static String changes(
      Collection<ForkliftPosition> positions, Map<String, Action> crossingsByGate, double nowS) {
    ObjectNode root = JSON.objectNode();
    ArrayNode rows = root.putArray("positions");
    for (ForkliftPosition position : positions) {
      rows.addArray()
          .add(position.forklift())
          .add(rounded(position.x()))
          .add(rounded(position.y()))
          .add(rounded(position.accuracyM()))
          .add(
              Double.isNaN(position.headingRad())
                  ? null
                  : Double.valueOf(rounded(position.headingRad())))
          .add(rounded(Math.max(0, nowS - position.timeS())))
          .add(position.state().name());
    }
    ArrayNode crossings = root.putArray("crossings");
    crossingsByGate.forEach((gate, action) -> crossings.addArray().add(gate).add(action.name()));
    return root.toString();
  }

  /** What a zone asks of forklifts, in words; empty when it asks nothing. */
  public static String ruleOf(Zone zone) {
    Double limitMps = zone.speedLimitMps();
    return SiteWords.joined(
        zone.access() == null ? null : Texts.get("map.access." + zone.access()),
        limitMps == null ? null : Texts.get("map.speedLimit", Math.round(limitMps * 3.6)));
  }

  public static ArrayNode points(List<Point> points) {
    return JSON.arrayNode().addAll(points.stream().map(MapJson::point).toList());
  }

  static ArrayNode point(Point point) {
    return JSON.arrayNode().add(rounded(point.x())).add(rounded(point.y()));
  }

  private static double rounded(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
