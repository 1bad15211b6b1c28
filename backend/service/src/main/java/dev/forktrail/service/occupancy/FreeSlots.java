package dev.forktrail.service.occupancy;

import dev.forktrail.engine.route.SlotFinder;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.forklift.Forklifts;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Suggests the nearest slot with room, by driving distance. It reserves nothing. */
@Singleton
public class FreeSlots {
  private record Finder(SiteModel model, SlotFinder slots) {}

  private final Sql sql;
  private final Sites sites;
  private final Forklifts forklifts;
  private final Map<String, Finder> finders = new ConcurrentHashMap<>();

  FreeSlots(Sql sql, Sites sites, Forklifts forklifts) {
    this.sql = sql;
    this.sites = sites;
    this.forklifts = forklifts;
  }

  /** A forklift's last known place; empty until it has been located. */
  public Optional<Point> placeOf(String site, String forklift) {
    if (sites.require(site).forklift(forklift).isEmpty()) {
      throw Refusal.notFound("forklift", forklift);
    }
    return forklifts.latestPositions(site).stream()
        .filter(position -> position.forklift().equals(forklift))
        .map(position -> new Point(position.x(), position.y()))
        .findFirst();
  }

  /** Without a zone, it looks in all storage zones. Empty when no slot with room can be reached. */
  public Optional<Suggestion> nearest(String site, Point from, @Nullable String zone, int pallets) {
    SiteModel model = sites.require(site);
    if (zone != null && model.zone(zone).isEmpty()) {
      throw Refusal.notFound("zone", zone);
    }
    Set<String> zones =
        model.zones().stream()
            .filter(
                each -> zone == null ? each.kind() == Zone.Kind.STORAGE : each.id().equals(zone))
            .map(Zone::id)
            .collect(Collectors.toSet());
    SlotCounts counts = SlotCounts.read(sql, site);
    Predicate<Slot> fits = slot -> zones.contains(slot.zone()) && counts.roomIn(slot) >= pallets;
    if (model.slots().stream().noneMatch(fits)) {
      return Optional.empty();
    }
    return finderOf(site, model)
        .nearest(from, fits)
        .map(
            found ->
                new Suggestion(
                    found.slot().id(),
                    found.slot().zone(),
                    found.slot().position(),
                    counts.roomIn(found.slot()),
                    Math.rint(10 * found.distanceM()) / 10));
  }

  /** An unchanged model is the same object, which makes the comparison instant. */
  private SlotFinder finderOf(String site, SiteModel model) {
    return finders
        .compute(
            site,
            (unused, known) ->
                new Finder(
                    model,
                    known != null && known.model().equals(model)
                        ? known.slots()
                        : new SlotFinder(model)))
        .slots();
  }
}
