package dev.forktrail.ui.live.layer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.service.activity.Traffic;
import dev.forktrail.service.occupancy.Occupancy;
import dev.forktrail.service.occupancy.ZoneOccupancy;
import dev.forktrail.service.pallet.PalletPlaces;
import dev.forktrail.service.run.SiteUpdate;
import dev.forktrail.service.safety.Risk;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import dev.forktrail.ui.map.Heat;
import dev.forktrail.ui.map.HeatCell;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.map.OverlayJson;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Says what each layer is read from. */
@Singleton
class Sources {
  private static final double LOADS_AGE_S = 1;
  private static final double OCCUPANCY_AGE_S = 10;

  private final Sites sites;
  private final PalletPlaces places;
  private final Occupancy occupancy;
  private final Traffic traffic;
  private final Risk risk;

  Sources(Sites sites, PalletPlaces places, Occupancy occupancy, Traffic traffic, Risk risk) {
    this.sites = sites;
    this.places = places;
    this.occupancy = occupancy;
    this.traffic = traffic;
    this.risk = risk;
  }

  Source of(String site, Layer layer) {
    return switch (layer.kind()) {
      case LOADS -> new QuerySource(() -> loads(site), Sources::movesPallets, LOADS_AGE_S);
      case OCCUPANCY -> new QuerySource(() -> zones(site), Sources::movesPallets, OCCUPANCY_AGE_S);
      case PALLETS ->
          new PalletSource(
              () -> places.standing(site),
              () ->
                  sites.model(site).orElse(SiteModel.EMPTY).slots().stream()
                      .map(Slot::position)
                      .toList());
      case TRAFFIC ->
          heat(
              layer,
              "map.trafficLegend",
              (from, to) ->
                  traffic.between(site, from, to).stream()
                      .map(cell -> new HeatCell(cell.x(), cell.y(), cell.distanceM())));
      case RISK ->
          heat(
              layer,
              "map.riskLegend",
              (from, to) ->
                  risk.between(site, from, to).stream()
                      .map(cell -> new HeatCell(cell.x(), cell.y(), cell.perKm())));
    };
  }

  private static boolean movesPallets(SiteUpdate update) {
    return update.events().stream().anyMatch(PalletChanged.class::isInstance);
  }

  private String loads(String site) {
    ObjectNode loads = JsonNodeFactory.instance.objectNode();
    places.carried(site).forEach(loads::put);
    return loads.toString();
  }

  private String zones(String site) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (ZoneOccupancy zone : occupancy.zones(site)) {
      ObjectNode row = rows.addObject().put("zone", zone.zone()).put("pallets", zone.pallets());
      row.put("capacity", zone.capacity()).put("room", zone.room());
    }
    return rows.toString();
  }

  private static Source heat(
      Layer layer, String legendKey, BiFunction<Instant, Instant, Stream<HeatCell>> query) {
    String legend = Texts.get(legendKey, Math.round(Traffic.CELL_M));
    return new QuerySource(
        () -> {
          Instant now = Instant.now();
          List<HeatCell> cells =
              query.apply(now.minus(layer.period()), now).filter(cell -> cell.value() > 0).toList();
          var heat = new Heat(Traffic.CELL_M, cells, legend);
          return OverlayJson.of(new Overlay(heat, List.of(), List.of())).toString();
        },
        update -> false,
        0);
  }
}
