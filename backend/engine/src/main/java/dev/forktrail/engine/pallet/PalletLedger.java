package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.journal.PutPallet;
import dev.forktrail.engine.site.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The one writer of pallet state. It keeps nothing itself: all state is in the store. */
public final class PalletLedger {
  private final PalletStore store;

  public PalletLedger(PalletStore store) {
    this.store = store;
  }

  /** Moves the load of a sure crossing to the zone beyond the gate. */
  public List<PalletChanged> crossed(Crossing crossing, Gate gate) {
    if (crossing.action() == Action.UNCERTAIN) {
      return List.of();
    }
    String zone = crossing.action() == Action.IN ? gate.insideZone() : gate.outsideZone();
    String evidence =
        "Crossed gate %s %s%s"
            .formatted(
                gate.id(),
                crossing.action(),
                crossing.forklift() == null ? "" : " on " + crossing.forklift());
    List<PalletChanged> changes = new ArrayList<>();
    for (String epc : crossing.tags()) {
      store
          .wearing(epc)
          .filter(pallet -> pallet.placedS() <= crossing.timeS())
          .map(pallet -> pallet.withEpc(epc).placedIn(zone, crossing.timeS()))
          .ifPresent(moved -> changes.add(save(moved, crossing.timeS(), evidence)));
    }
    return changes;
  }

  /** Applies a write. One that changes nothing gives no event, so that a retry is harmless. */
  public List<PalletChanged> put(PutPallet command) {
    Optional<Pallet> known = store.bySscc(command.sscc());
    Pallet pallet =
        known.orElse(Pallet.unplaced(command.sscc())).withGoods(command.article(), command.lot());
    List<PalletChanged> changes = new ArrayList<>();
    String epc = command.epc();
    if (epc != null) {
      // A reusable tag is on one pallet at a time.
      store
          .byEpc(epc)
          .filter(former -> !former.sscc().equals(command.sscc()))
          .ifPresent(
              former ->
                  changes.add(
                      save(
                          former.withEpc(null),
                          command.timeS(),
                          "Its tag went to pallet " + command.sscc())));
      pallet = pallet.withEpc(epc);
    }
    String zone = command.zone();
    if (zone != null && !zone.equals(pallet.zone())) {
      pallet = pallet.placedIn(zone, command.timeS());
    }
    if (!known.equals(Optional.of(pallet))) {
      changes.add(save(pallet, command.timeS(), "Written by " + command.actor()));
    }
    return changes;
  }

  private PalletChanged save(Pallet pallet, double timeS, String evidence) {
    store.put(pallet);
    return new PalletChanged(timeS, pallet, evidence);
  }
}
