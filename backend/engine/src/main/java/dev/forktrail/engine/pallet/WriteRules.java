package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PalletChanged.Cause;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.SettleDoubt;
import dev.forktrail.engine.site.Slot;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the WMS and people say of pallets. A write that changes nothing gives no event. */
record WriteRules(Books books) {
  /** A slot that a person names is exact to about a pallet's size. */
  private static final double NAMED_SLOT_RADIUS_M = 0.5;

  private static final double EARLY_ALERT_S = 5;

  void put(PutPallets command) {
    books
        .store()
        .expect(
            command.pallets().stream().map(PutPallets.Item::sscc).toList(),
            command.pallets().stream().flatMap(item -> Stream.ofNullable(item.epc())).toList());
    for (PutPallets.Item item : command.pallets()) {
      Optional<Pallet> known = books.store().bySscc(item.sscc());
      Pallet before = known.orElse(Pallet.unplaced(item.sscc()));
      Pallet after =
          tagged(before, item.epc(), command.timeS())
              .with(item.goods())
              .at(placeOf(item, before.place(), command.timeS()));
      if (!known.equals(Optional.of(after))) {
        books.step(command.timeS(), before, after, Cause.WRITTEN, "Written by " + command.actor());
      }
    }
  }

  private Whereabouts placeOf(PutPallets.Item item, Whereabouts was, double timeS) {
    Slot slot = item.slot() == null ? null : books.places().slot(item.slot()).orElse(null);
    String zone = slot == null ? item.zone() : slot.zone();
    boolean same =
        slot == null
            ? zone == null || zone.equals(was.zone())
            : was.spot() != null && slot.id().equals(was.spot().likeliestSlot());
    if (same || was.sinceS() > timeS) {
      return was;
    }
    Spot spot =
        slot == null
            ? null
            : new Spot(
                slot.position().x(),
                slot.position().y(),
                NAMED_SLOT_RADIUS_M,
                List.of(new Spot.Candidate(slot.id(), 1)));
    return new Whereabouts(
        books.places().restingStatus(zone, was.status()), zone, null, spot, timeS);
  }

  /** A reusable tag is on one pallet at a time. */
  private Pallet tagged(Pallet pallet, @Nullable String epc, double timeS) {
    if (epc == null) {
      return pallet;
    }
    books
        .store()
        .byEpc(epc)
        .filter(former -> !former.sscc().equals(pallet.sscc()))
        .ifPresent(
            former ->
                books.step(
                    timeS,
                    former,
                    former.withEpc(null),
                    Cause.WRITTEN,
                    "Its tag went to pallet " + pallet.sscc()));
    return pallet.withEpc(epc);
  }

  void settle(SettleDoubt command) {
    Doubt doubt =
        books.store().doubt(command.id()).filter(known -> known.settlement() == null).orElse(null);
    if (doubt == null) {
      return;
    }
    String sscc = doubt.epc() == null ? null : command.sscc();
    String zone =
        command.zone() == null && sscc != null && !doubt.zones().isEmpty()
            ? doubt.zones().get(0)
            : command.zone();
    for (String each : sscc == null ? doubt.pallets() : List.of(sscc)) {
      Pallet before = books.store().knownOrNew(each);
      correct(
          before,
          tagged(before, sscc == null ? null : doubt.epc(), command.timeS()),
          zone,
          doubt,
          command);
    }
    books.settle(
        doubt, new Doubt.Settlement(command.timeS(), command.actor(), zone, command.note()));
  }

  /** An alert from the track is a moment off the crossing that then moved the pallet. */
  private static double slackS(Doubt doubt) {
    return doubt.kind() == Doubt.Kind.WRONG_PALLET ? EARLY_ALERT_S : 0;
  }

  private void correct(
      Pallet before, Pallet pallet, @Nullable String zone, Doubt doubt, SettleDoubt command) {
    Whereabouts was = before.place();
    String evidence = "Settled by " + command.actor() + ": " + doubt.detail();
    if (zone == null || zone.equals(was.zone()) || was.sinceS() > doubt.timeS() + slackS(doubt)) {
      if (!pallet.equals(before)) {
        books.step(command.timeS(), before, pallet, Cause.WRITTEN, evidence);
      }
      return;
    }

    boolean retracts = Math.abs(was.sinceS() - doubt.timeS()) <= slackS(doubt);
    boolean entered = books.places().isOutside(was.zone()) && !books.places().isOutside(zone);
    boolean left = books.places().isOutside(zone) && was.zone() != null;
    PalletStatus status =
        entered && !retracts
            ? PalletStatus.RECEIVED
            : left ? PalletStatus.SHIPPED : books.places().restingStatus(zone, was.status());
    String gate = doubt.gate();
    String shipment =
        gate == null
            ? null
            : new ShipmentRules(books)
                .mark(
                    pallet.sscc(),
                    gate,
                    books
                        .site()
                        .gate(gate)
                        .filter(dock -> dock.outsideZone().equals(zone))
                        .isPresent(),
                    command.timeS());
    var place =
        new Whereabouts(status, zone, was.forklift(), null, Math.max(was.sinceS(), doubt.timeS()));
    books.step(
        new PalletChanged(
            doubt.timeS(),
            pallet.at(place),
            was,
            Cause.SETTLED,
            gate,
            shipment,
            retracts ? Double.valueOf(was.sinceS()) : null,
            evidence));
  }
}
