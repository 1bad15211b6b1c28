package dev.forktrail.ui.live.detail;

import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.occupancy.Occupancy;
import dev.forktrail.service.occupancy.SlotView;
import dev.forktrail.service.pallet.PalletPlaces;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.MapJson;
import dev.forktrail.ui.stock.SiteWords;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes pallets and the places that hold them. */
record StockDetails(SiteWords words, Occupancy occupancy, Pallets pallets, PalletPlaces places) {
  Optional<Details> zone(String id) {
    return words.model().zone(id).map(this::describe);
  }

  Optional<Details> rack(String id) {
    return new Floor(words.model())
        .racks()
        .filter(rack -> rack.id().equals(id))
        .findFirst()
        .map(this::describe);
  }

  Optional<Details> slot(String id) {
    return occupancy.slot(words.site(), id).map(this::describe);
  }

  Optional<Details> pallet(String sscc) {
    return Sscc.find(sscc)
        .flatMap(digits -> pallets.find(words.site(), digits))
        .map(this::describe);
  }

  private Details describe(Zone zone) {
    var details = new Details(words.site(), zone.name()).at(zone.outline());
    details.fact("rule", zone.rulesForklifts() ? MapJson.ruleOf(zone) : null);
    if (!zone.holdsPallets()) {
      return details;
    }
    occupancy.zones(words.site()).stream()
        .filter(held -> held.zone().equals(zone.id()))
        .forEach(
            held ->
                details
                    .fact("pallets", count(held.pallets()))
                    .fact("inUse", inUse(held.capacity() - held.room(), held.capacity()))
                    .fact("meanDwell", duration(held.meanDwellS()))
                    .fact("longestDwell", duration(held.longestDwellS())));
    return zone.kind() == Zone.Kind.DOCK ? details.link("shipments") : details;
  }

  private Details describe(Obstacle rack) {
    Predicate<Point> within = Floor.within(rack.outline());
    List<Slot> slots =
        words.model().slots().stream().filter(slot -> within.test(slot.position())).toList();
    Map<String, Integer> held = places.inSlots(words.site(), slots.stream().map(Slot::id).toList());
    long used =
        slots.stream()
            .mapToLong(slot -> Math.min(slot.capacity(), held.getOrDefault(slot.id(), 0)))
            .sum();
    return new Details(words.site(), rack.id())
        .at(rack.outline())
        .fact("zone", slots.isEmpty() ? null : words.zone(slots.get(0).zone()))
        .fact("slots", count(slots.size()))
        .fact("inUse", inUse(used, slots.stream().mapToLong(Slot::capacity).sum()));
  }

  private Details describe(SlotView slot) {
    var details = new Details(words.site(), slot.id()).at(List.of(slot.position()));
    details.pallets.addAll(slot.pallets());
    return details
        .fact("zone", words.zone(slot.zone()))
        .fact(
            "rack", new Floor(words.model()).rackAt(slot.position()).map(Obstacle::id).orElse(null))
        .fact("inUse", inUse(slot.capacity() - slot.room(), slot.capacity()))
        .fact("longestDwell", duration(slot.longestDwellS()));
  }

  private Details describe(PalletView pallet) {
    var details = new Details(words.site(), pallet.sscc());
    PalletView.Position spot = pallet.position();
    details.forklift = pallet.forklift();
    if (spot != null) {
      details.at(List.of(new Point(spot.x(), spot.y())));
    } else if (pallet.forklift() == null && pallet.zone() != null) {
      words.model().zone(pallet.zone()).map(Zone::outline).ifPresent(details::at);
    }
    if (pallet.slot() != null) {
      occupancy.slot(words.site(), pallet.slot()).stream()
          .flatMap(slot -> slot.pallets().stream())
          .filter(sscc -> !sscc.equals(pallet.sscc()))
          .forEach(details.pallets::add);
    }
    return details
        .fact("status", Texts.get("pallets.status." + pallet.status()))
        .fact("place", words.place(pallet))
        .fact("accuracy", spot == null ? null : EquipmentDetails.radius(spot.accuracy()))
        .fact("since", pallet.since() == null ? null : words.time(pallet.since()))
        .fact("article", pallet.article())
        .fact("lot", pallet.lot())
        .link("pallets", "pallet", pallet.sscc());
  }

  private static @Nullable String inUse(long used, long capacity) {
    return capacity == 0
        ? null
        : Texts.get("details.inUse", count(used), count(capacity), 100 * used / capacity);
  }

  private static String count(long number) {
    return String.format(Texts.LOCALE, "%,d", number);
  }

  private static @Nullable String duration(@Nullable Long seconds) {
    if (seconds == null) {
      return null;
    }
    long minutes = Math.max(0, seconds) / 60;
    if (minutes < 120) {
      return Texts.get("details.minutes", minutes);
    }
    return minutes < 48 * 60
        ? Texts.get("details.hours", minutes / 60)
        : Texts.get("details.days", minutes / (24 * 60));
  }
}
