package dev.forktrail.service.occupancy;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Sql;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what zones and slots hold, and for how long. */
@Singleton
public class Occupancy {
  private static final String BY_ZONE =
      """
      select zone, count(*), count(forklift),
        round(? - avg(since_s) filter (where forklift is null))::bigint,
        round(? - min(since_s) filter (where forklift is null))::bigint
      from pallet
      where site = ? and status in ('RECEIVED', 'CARRIED', 'STORED', 'STAGED') and zone is not null
      group by zone""";

  private record Held(
      String zone, int pallets, int onForklifts, @Nullable Long meanS, @Nullable Long longestS) {}

  private record Occupant(String slot, String sscc, double sinceS) {}

  private final Sql sql;
  private final Sites sites;

  Occupancy(Sql sql, Sites sites) {
    this.sql = sql;
    this.sites = sites;
  }

  /** Every zone, in the model's order. */
  public List<ZoneOccupancy> zones(String site) {
    SiteModel model = sites.require(site);
    double nowS = Times.nowS();
    Map<String, Held> held =
        sql
            .query(
                BY_ZONE,
                row ->
                    new Held(
                        row.getString(1),
                        row.getInt(2),
                        row.getInt(3),
                        row.getObject(4, Long.class),
                        row.getObject(5, Long.class)),
                nowS,
                nowS,
                site)
            .stream()
            .collect(Collectors.toMap(Held::zone, each -> each));
    SlotCounts counts = SlotCounts.read(sql, site);
    Map<String, List<Slot>> slots =
        model.slots().stream().collect(Collectors.groupingBy(Slot::zone));
    return model.zones().stream()
        .filter(Zone::holdsPallets)
        .map(Zone::id)
        .map(
            zone ->
                view(
                    held.getOrDefault(zone, new Held(zone, 0, 0, null, null)),
                    slots.getOrDefault(zone, List.of()),
                    counts))
        .toList();
  }

  /** In order of id. {@code free} keeps those with room, or those without. */
  public List<SlotView> slots(
      String site, @Nullable String zone, @Nullable Boolean free, String afterId, int limit) {
    Stream<Slot> slots =
        sites.require(site).slots().stream()
            .filter(
                slot ->
                    (zone == null || slot.zone().equals(zone)) && slot.id().compareTo(afterId) > 0);
    if (free != null) {
      SlotCounts counts = SlotCounts.read(sql, site);
      slots = slots.filter(slot -> free.equals(counts.roomIn(slot) > 0));
    }
    return views(site, slots.sorted(Comparator.comparing(Slot::id)).limit(limit).toList());
  }

  public Optional<SlotView> slot(String site, String id) {
    return views(
            site,
            sites.require(site).slots().stream().filter(slot -> slot.id().equals(id)).toList())
        .stream()
        .findFirst();
  }

  private List<SlotView> views(String site, List<Slot> slots) {
    Map<String, List<Occupant>> occupants =
        sql
            .query(
                "select slot, sscc, since_s from pallet where site = ? and slot = any (?::text[]) order by sscc",
                row -> new Occupant(row.getString(1), row.getString(2), row.getDouble(3)),
                site,
                slots.stream().map(Slot::id).toArray(String[]::new))
            .stream()
            .collect(Collectors.groupingBy(Occupant::slot));
    return slots.stream()
        .map(slot -> view(slot, occupants.getOrDefault(slot.id(), List.of())))
        .toList();
  }

  private static SlotView view(Slot slot, List<Occupant> occupants) {
    return new SlotView(
        slot.id(),
        slot.zone(),
        slot.position(),
        slot.capacity(),
        occupants.stream().map(Occupant::sscc).toList(),
        Math.max(0, slot.capacity() - occupants.size()),
        occupants.stream()
            .map(each -> Math.round(Times.nowS() - each.sinceS()))
            .max(Long::compare)
            .orElse(null));
  }

  private static ZoneOccupancy view(Held held, List<Slot> slots, SlotCounts counts) {
    return new ZoneOccupancy(
        held.zone(),
        held.pallets(),
        held.onForklifts(),
        slots.size(),
        slots.stream().mapToLong(Slot::capacity).sum(),
        slots.stream().mapToLong(counts::roomIn).sum(),
        held.meanS(),
        held.longestS());
  }
}
