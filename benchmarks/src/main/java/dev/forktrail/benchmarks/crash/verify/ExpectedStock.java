package dev.forktrail.benchmarks.crash.verify;

import dev.forktrail.engine.event.DoubtChanged;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.ShipmentChanged;
import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.Shipment;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.service.exception.ExceptionView;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.service.shipment.ShipmentView;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pallets, steps, exceptions and shipments that a replay leads to. */
final class ExpectedStock {
  private record Moment(String sscc, Instant time) {}

  final MemoryPalletStore store = new MemoryPalletStore();
  private final Rows steps = new Rows("pallet_step", "id");
  private final Rows doubts = new Rows("doubt", "id");
  private final Rows shipments = new Rows("shipment", "id");
  private final Map<Moment, Long> correctable = new HashMap<>();
  private final ExpectedFeed feed;

  ExpectedStock(ExpectedFeed feed) {
    this.feed = feed;
  }

  void see(long id, Event event, Instant appended) {
    if (event instanceof PalletChanged change) {
      step(id, change, appended);
    } else if (event instanceof DoubtChanged change) {
      doubt(id, change);
    } else if (event instanceof ShipmentChanged change) {
      Shipment shipment = change.shipment();
      feed.add(
          id,
          "shipment",
          shipment.closed() ? "closed" : "changed",
          change.timeS(),
          ShipmentView.of(shipment));
      shipments
          .at(shipment.id())
          .set("gate", shipment.gate())
          .set("pallets", shipment.pallets())
          .set("loaded", shipment.loaded())
          .set("closed", shipment.closed());
    }
  }

  List<Rows> tables() {
    var pallets = new Rows("pallet", "sscc");
    store.pallets().forEach(pallet -> fill(pallets.at(pallet.sscc()), pallet));
    return List.of(pallets, steps, doubts, shipments);
  }

  private void step(long id, PalletChanged change, Instant appended) {
    String sscc = change.pallet().sscc();
    Double correctsS = change.correctsS();
    Long corrects =
        correctsS == null ? null : correctable.get(new Moment(sscc, Times.instant(correctsS)));
    PalletStep step =
        PalletStep.of(id, change, appended, corrects == null ? null : corrects.toString());
    if (change.cause() != PalletChanged.Cause.REFINED) {
      correctable.put(new Moment(sscc, step.time()), id);
    }
    feed.add(id, "pallet", change.cause(), change.timeS(), step);
    fill(steps.at(id), change.pallet())
        .set("time", step.time())
        .set("recorded", appended)
        .set("cause", step.cause())
        .set("status_before", step.before().status())
        .set("zone_before", step.before().zone())
        .set("slot_before", step.before().slot())
        .set("moved_by", step.forklift())
        .set("gate", step.gate())
        .set("shipment", step.shipment())
        .set("corrects", corrects)
        .set("evidence", step.evidence());
  }

  private void doubt(long id, DoubtChanged change) {
    Doubt doubt = change.doubt();
    Doubt.Settlement how = doubt.settlement();
    feed.add(
        id,
        "exception",
        how == null ? "raised" : "settled",
        change.timeS(),
        ExceptionView.of(doubt));
    doubts
        .at(doubt.id())
        .set(how == null ? "raised_event" : "settled_event", id)
        .set("kind", doubt.kind())
        .set("time_s", doubt.timeS())
        .set("gate", doubt.gate())
        .set("forklift", doubt.forklift())
        .set("pallets", doubt.pallets())
        .set("epc", doubt.epc())
        .set("zones", doubt.zones())
        .set("detail", doubt.detail())
        .set("settled_s", how == null ? null : how.timeS())
        .set("settled_by", how == null ? null : how.actor())
        .set("settled_zone", how == null ? null : how.zone())
        .set("note", how == null ? null : how.note());
  }

  private static Rows.Row fill(Rows.Row row, Pallet pallet) {
    Spot spot = pallet.place().spot();
    return row.set("sscc", pallet.sscc())
        .set("epc", pallet.epc())
        .set("article", pallet.goods().article())
        .set("lot", pallet.goods().lot())
        .set("best_before", pallet.goods().bestBefore())
        .set("status", pallet.place().status())
        .set("zone", pallet.place().zone())
        .set("forklift", pallet.place().forklift())
        .set("since_s", pallet.place().sinceS())
        .set("x", spot == null ? null : spot.x())
        .set("y", spot == null ? null : spot.y())
        .set("radius_m", spot == null ? null : spot.radiusM())
        .set("slot", spot == null ? null : spot.likeliestSlot())
        .set(
            "slots", spot == null ? null : spot.slots().stream().map(Spot.Candidate::slot).toList())
        .set(
            "slot_probabilities",
            spot == null ? null : spot.slots().stream().map(Spot.Candidate::probability).toList());
  }
}
