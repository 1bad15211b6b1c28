package dev.forktrail.ui.live.detail;

import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.ui.live.detail.Subject.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Finds the things of a site's model by their place. */
record Floor(SiteModel model) {
  /** From a pallet's middle to its edge. */
  static final double PALLET_REACH_M = 0.7;

  static Predicate<Point> within(List<Point> outline) {
    if (outline.size() < 3) {
      return point -> false;
    }
    Polygon area = Outlines.polygon(outline);
    return point ->
        area.getEnvelopeInternal().contains(point.x(), point.y())
            && area.covers(area.getFactory().createPoint(new Coordinate(point.x(), point.y())));
  }

  /** Those that have names come first, because a site may have many thousands of slots. */
  Stream<Subject> subjects() {
    return Stream.of(
            model.forklifts().stream().map(each -> new Subject(Kind.FORKLIFT, each.id())),
            model.gates().stream().map(each -> new Subject(Kind.GATE, each.id())),
            model.zones().stream().map(each -> new Subject(Kind.ZONE, each.id())),
            racks().map(each -> new Subject(Kind.RACK, each.id())),
            accessPoints().map(Floor::accessPoint),
            model.slots().stream().map(each -> new Subject(Kind.SLOT, each.id())))
        .flatMap(Function.identity());
  }

  Stream<Obstacle> racks() {
    return model.obstacles().stream().filter(each -> each.kind() == Obstacle.Kind.RACK);
  }

  /** A gate or an access point; the map draws these over all that stands still. */
  Optional<Subject> deviceAt(Point at, double reachM) {
    return nearest(model.gates().stream(), gate -> gapM(gate, at), reachM)
        .map(gate -> new Subject(Kind.GATE, gate.id()))
        .or(
            () ->
                nearest(
                        accessPoints(),
                        index -> model.accessPoints().get(index).position().distanceTo(at),
                        reachM)
                    .map(Floor::accessPoint));
  }

  /** A slot wins over its rack only from close enough to tell one slot from the next. */
  Optional<Subject> areaAt(Point at, double reachM) {
    Optional<Subject> rack = rackAt(at).map(each -> new Subject(Kind.RACK, each.id()));
    if (rack.isPresent() && reachM > PALLET_REACH_M) {
      return rack;
    }
    return nearest(model.slots().stream(), slot -> slot.position().distanceTo(at), PALLET_REACH_M)
        .map(Slot::id)
        .map(id -> new Subject(Kind.SLOT, id))
        .or(() -> rack)
        .or(() -> zoneAt(at).map(zone -> new Subject(Kind.ZONE, zone.id())));
  }

  Optional<Obstacle> rackAt(Point at) {
    return racks().filter(rack -> within(rack.outline()).test(at)).findFirst();
  }

  /** The smallest, where zones overlap. */
  Optional<Zone> zoneAt(Point at) {
    return model.zones().stream()
        .filter(zone -> within(zone.outline()).test(at))
        .min(Comparator.comparingDouble(zone -> Outlines.polygon(zone.outline()).getArea()));
  }

  private Stream<Integer> accessPoints() {
    return IntStream.range(0, model.accessPoints().size()).boxed();
  }

  private static Subject accessPoint(int index) {
    return new Subject(Kind.AP, Integer.toString(index + 1));
  }

  /** The distance to the threshold between the posts. */
  private static double gapM(Gate gate, Point at) {
    double dx = at.x() - gate.position().x();
    double dy = at.y() - gate.position().y();
    double cos = Math.cos(gate.headingRad());
    double sin = Math.sin(gate.headingRad());
    double beyondPostM = Math.abs(dy * cos - dx * sin) - gate.widthM() / 2;
    return Math.hypot(dx * cos + dy * sin, Math.max(0, beyondPostM));
  }

  private static <T> Optional<T> nearest(Stream<T> things, ToDoubleFunction<T> gapM, double mostM) {
    return things
        .filter(thing -> gapM.applyAsDouble(thing) <= mostM)
        .min(Comparator.comparingDouble(gapM));
  }
}
