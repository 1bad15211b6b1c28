package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.handling.Departure;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.site.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps shipments up to date, and tells when a pallet leaves that should not. */
record ShipmentRules(Books books) {
  private static final String SYSTEM = "Forktrail";

  void put(PutShipment command) {
    List<String> pallets = command.pallets().stream().distinct().toList();
    books.store().expect(pallets, List.of());
    for (String sscc : pallets) {
      if (books.store().bySscc(sscc).isEmpty()) {
        Pallet expected = Pallet.unplaced(sscc);
        books.step(
            command.timeS(),
            expected,
            expected,
            PalletChanged.Cause.WRITTEN,
            "Named in shipment " + command.id() + " by " + command.actor());
      }
    }
    List<String> loaded =
        new ArrayList<>(
            books
                .store()
                .shipment(command.id())
                .filter(known -> known.gate().equals(command.gate()))
                .map(Shipment::loaded)
                .orElse(List.of()));
    for (Doubt alert : books.store().openDoubtsAt(command.gate(), Doubt.Kind.WRONG_PALLET)) {
      if (pallets.containsAll(alert.pallets())) {
        loaded.addAll(alert.pallets());
        books.settle(
            alert,
            new Doubt.Settlement(
                command.timeS(), command.actor(), null, "Added to shipment " + command.id()));
      }
    }
    books.save(
        command.timeS(),
        new Shipment(
            command.id(),
            command.gate(),
            pallets,
            pallets.stream().filter(loaded::contains).toList(),
            command.closed()));
  }

  /** Returns the shipment that the pallet left with, if any. */
  @Nullable String crossed(String sscc, Crossing crossing, Gate gate) {
    if (crossing.action() == Action.IN) {
      mark(sscc, gate.id(), false, crossing.timeS());
      books.store().openDoubtsAt(gate.id(), Doubt.Kind.WRONG_PALLET).stream()
          .filter(alert -> alert.pallets().contains(sscc) && alert.timeS() < crossing.timeS())
          .forEach(
              alert ->
                  books.settle(
                      alert,
                      new Doubt.Settlement(crossing.timeS(), SYSTEM, null, "It came back in")));
      return null;
    }
    List<Shipment> open = books.shipmentsOpenAt(crossing.timeS());
    String shipment = mark(sscc, gate.id(), true, crossing.timeS(), open);
    if (shipment == null) {
      alertIfWrong(sscc, gate, crossing.timeS(), crossing.forklift(), open);
    }
    return shipment;
  }

  /**
   * The light must be on while the driver can still see it, so the alert does not wait for the
   * gate.
   */
  void departing(Departure departure, Gate gate) {
    List<Pallet> load = books.store().carriedBy(departure.forklift());
    List<Shipment> open = load.isEmpty() ? List.of() : books.shipmentsOpenAt(departure.timeS());
    for (Pallet pallet : load) {
      boolean expected =
          open.stream()
              .anyMatch(
                  one -> one.gate().equals(gate.id()) && one.pallets().contains(pallet.sscc()));
      if (!expected
          && pallet.place().sinceS() <= departure.timeS()
          && gate.insideZone().equals(pallet.place().zone())) {
        alertIfWrong(pallet.sscc(), gate, departure.timeS(), departure.forklift(), open);
      }
    }
  }

  private void alertIfWrong(
      String sscc, Gate gate, double timeS, @Nullable String forklift, List<Shipment> open) {
    whyWrong(sscc, gate, open)
        .filter(
            detail ->
                books.store().openDoubtsAt(gate.id(), Doubt.Kind.WRONG_PALLET).stream()
                    .noneMatch(alert -> alert.pallets().contains(sscc)))
        .ifPresent(detail -> books.raise(Doubts.wrongPallet(timeS, forklift, gate, sscc, detail)));
  }

  /** Marks the pallet on this dock's open shipment for it, and returns that one's id. */
  @Nullable String mark(String sscc, String gate, boolean out, double timeS) {
    return mark(sscc, gate, out, timeS, books.shipmentsOpenAt(timeS));
  }

  private @Nullable String mark(
      String sscc, String gate, boolean out, double timeS, List<Shipment> shipments) {
    for (Shipment open : shipments) {
      if (open.gate().equals(gate) && open.pallets().contains(sscc)) {
        List<String> loaded =
            open.pallets().stream()
                .filter(each -> each.equals(sscc) ? out : open.loaded().contains(each))
                .toList();
        books.save(timeS, new Shipment(open.id(), gate, open.pallets(), loaded, open.closed()));
        return open.id();
      }
    }
    return null;
  }

  private Optional<String> whyWrong(String sscc, Gate gate, List<Shipment> open) {
    Optional<Shipment> here =
        open.stream().filter(shipment -> shipment.gate().equals(gate.id())).findFirst();
    Optional<Shipment> own =
        open.stream().filter(shipment -> shipment.pallets().contains(sscc)).findFirst();
    if (own.isPresent() && (here.isPresent() || books.places().isOutside(gate.outsideZone()))) {
      return own.map(
          shipment ->
              "It left through "
                  + gate.id()
                  + ", but belongs to shipment "
                  + shipment.id()
                  + " at "
                  + shipment.gate());
    }
    return here.map(
        shipment -> "It left through " + gate.id() + ", but is not on shipment " + shipment.id());
  }
}
