package dev.forktrail.ui.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.pallet.PalletView;
import java.util.List;
import java.util.Optional;

/** A pallet's place, as the {@code Pin} of {@code assets/map/types.js}. */
public final class PinJson {
  private PinJson() {}

  public static String of(PalletView pallet, SiteModel site, String name) {
    ObjectNode pin = JsonNodeFactory.instance.objectNode();
    pin.put("name", name).put("forklift", pallet.forklift());
    PalletView.Position position = pallet.position();
    if (position != null) {
      pin.putObject("spot")
          .put("x", position.x())
          .put("y", position.y())
          .put("accuracyM", position.accuracy());
    }
    List<Point> outline =
        Optional.ofNullable(pallet.zone()).flatMap(site::zone).map(Zone::outline).orElse(List.of());
    pin.set("zone", MapJson.points(outline));
    List<String> runnersUp =
        pallet.slotCandidates().stream().skip(1).map(Spot.Candidate::slot).toList();
    ArrayNode slots = pin.putArray("runnersUp");
    site.slots().stream()
        .filter(slot -> runnersUp.contains(slot.id()))
        .forEach(slot -> slots.add(MapJson.point(slot.position())));
    return pin.toString();
  }
}
