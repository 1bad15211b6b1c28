package dev.forktrail.engine.pallet;

import dev.forktrail.engine.handling.Handling.Forks;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the zones and slots of one site model by place. */
final class Places {
  private static final int CANDIDATES = 3;
  private static final double RADIUS_IN_DEVIATIONS = 2.45;

  /** A pallet is never exactly in the middle of its slot. */
  private static final double SLOT_DEVIATION_M = 0.25;

  /** The odds of open floor, and of a slot that the records say is full, against a direct hit. */
  private static final double OPEN_FLOOR_ODDS = 0.002;

  private static final double FULL_SLOT_ODDS = 0.3;
  private static final double LEAST_PROBABILITY = 0.02;

  private final SiteModel site;
  private final Map<String, Polygon> zones = new TreeMap<>();
  private final Map<String, Slot> slots = new HashMap<>();
  private final STRtree slotIndex = new STRtree();

  Places(SiteModel site) {
    this.site = site;
    site.zones().stream()
        .filter(zone -> zone.holdsPallets() && zone.outline().size() >= 3)
        .forEach(zone -> zones.put(zone.id(), Outlines.polygon(zone.outline())));
    for (Slot slot : site.slots()) {
      slots.put(slot.id(), slot);
      slotIndex.insert(
          new Envelope(new Coordinate(slot.position().x(), slot.position().y())), slot);
    }
  }

  SiteModel site() {
    return site;
  }

  Optional<Slot> slot(String id) {
    return Optional.ofNullable(slots.get(id));
  }

  boolean isOutside(@Nullable String zone) {
    return kindOf(zone) == Zone.Kind.OUTSIDE;
  }

  /** The status of a pallet that stands in a zone. Outside, one that never came in is expected. */
  PalletStatus restingStatus(@Nullable String zone, PalletStatus before) {
    return switch (kindOf(zone)) {
      case STORAGE -> PalletStatus.STORED;
      case OUTSIDE -> before == PalletStatus.EXPECTED ? before : PalletStatus.SHIPPED;
      case STAGING, DOCK, TRANSIT, TRAFFIC ->
          before == PalletStatus.EXPECTED || before == PalletStatus.RECEIVED
              ? PalletStatus.RECEIVED
              : PalletStatus.STAGED;
    };
  }

  private Zone.Kind kindOf(@Nullable String zone) {
    return zone == null
        ? Zone.Kind.TRANSIT
        : site.zone(zone).map(Zone::kind).orElse(Zone.Kind.TRANSIT);
  }

  /** The smallest zone at the forks, unless they may as well be in the zone that is believed. */
  @Nullable String zoneAt(Forks forks, @Nullable String believed) {
    String found =
        zones.entrySet().stream()
            .filter(zone -> distanceM(zone.getValue(), forks) == 0)
            .min(Comparator.comparingDouble(zone -> zone.getValue().getArea()))
            .map(Map.Entry::getKey)
            .orElse(null);
    if (found == null || believed == null) {
      return found == null ? believed : found;
    }
    Polygon held = zones.get(believed);
    boolean behindAGate =
        held != null && distanceM(held, forks) < forks.radiusM() && needsAGate(believed, found);
    return behindAGate ? believed : found;
  }

  /** Whether gates stand between two zones, so that no pallet goes from one to the other unseen. */
  boolean needsAGate(@Nullable String from, @Nullable String to) {
    return from != null && to != null && !from.equals(to) && hasGate(from) && hasGate(to);
  }

  private boolean hasGate(String zone) {
    return site.gates().stream()
        .anyMatch(gate -> gate.insideZone().equals(zone) || gate.outsideZone().equals(zone));
  }

  private static double distanceM(Geometry area, Forks forks) {
    return area.distance(area.getFactory().createPoint(new Coordinate(forks.x(), forks.y())));
  }

  /** The nearest first. */
  List<Slot> slotsNear(Forks forks) {
    var reach = new Envelope(new Coordinate(forks.x(), forks.y()));
    reach.expandBy(2 * forks.radiusM() + 1);
    var place = new Point(forks.x(), forks.y());
    List<?> near = slotIndex.query(reach);
    return near.stream()
        .map(Slot.class::cast)
        .sorted(
            Comparator.<Slot>comparingDouble(slot -> slot.position().distanceTo(place))
                .thenComparing(Slot::id))
        .limit(3 * CANDIDATES)
        .toList();
  }

  Spot spotAt(Forks forks, @Nullable String zone, Predicate<Slot> full) {
    double deviationM = forks.radiusM() / RADIUS_IN_DEVIATIONS + SLOT_DEVIATION_M;
    var place = new Point(forks.x(), forks.y());
    List<Spot.Candidate> odds =
        slotsNear(forks).stream()
            .filter(slot -> zone == null || slot.zone().equals(zone))
            .map(
                slot -> {
                  double deviations = slot.position().distanceTo(place) / deviationM;
                  return new Spot.Candidate(
                      slot.id(),
                      StrictMath.exp(-deviations * deviations / 2)
                          * (full.test(slot) ? FULL_SLOT_ODDS : 1));
                })
            .toList();
    double total = OPEN_FLOOR_ODDS + odds.stream().mapToDouble(Spot.Candidate::probability).sum();
    return new Spot(
        forks.x(),
        forks.y(),
        forks.radiusM(),
        odds.stream()
            .map(
                one ->
                    new Spot.Candidate(
                        one.slot(), Math.rint(100 * one.probability() / total) / 100))
            .filter(one -> one.probability() >= LEAST_PROBABILITY)
            .sorted(Comparator.comparingDouble(one -> -one.probability()))
            .limit(CANDIDATES)
            .toList());
  }
}
