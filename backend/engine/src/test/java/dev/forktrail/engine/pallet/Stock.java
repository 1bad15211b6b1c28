package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.Handling.Forks;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.SettleDoubt;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A yard (y below 0), a hall (0 to 20) and a store with two slots, with a ledger on them. */
final class Stock {
  static final String EPC = "3174257BF4499602D2000000";
  static final String SSCC = "106141412345678908";
  static final String OTHER = "006141410000000012";

  final MemoryPalletStore store = new MemoryPalletStore();
  final Set<String> deadGates = new HashSet<>();
  final PalletLedger ledger = new PalletLedger(store, (gate, timeS) -> deadGates.contains(gate));

  Stock() {
    ledger.configure(
        SiteModel.builder()
            .zones(
                List.of(
                    zone("yard", Zone.Kind.OUTSIDE, -20),
                    zone("hall", Zone.Kind.STAGING, 0),
                    zone("store", Zone.Kind.STORAGE, 20)))
            .gates(
                List.of(
                    gate("dock", "hall", "yard"),
                    gate("dock2", "hall", "yard"),
                    gate("door", "store", "hall")))
            .forklifts(
                List.of(
                    new Forklift(
                        "FL1",
                        List.of(),
                        2,
                        3,
                        1,
                        new OnboardReader("R9", List.of(), List.of(1), null))))
            .slots(
                List.of(
                    new Slot("A1", "store", new Point(10, 30), 1),
                    new Slot("A2", "store", new Point(11.4, 30), 1)))
            .build());
  }

  private static Zone zone(String id, Zone.Kind kind, double south) {
    return new Zone(
        id,
        id,
        kind,
        List.of(
            new Point(0, south),
            new Point(40, south),
            new Point(40, south + 20),
            new Point(0, south + 20)));
  }

  private static Gate gate(String id, String inside, String outside) {
    return new Gate(id, new Point(0, 0), 0, 4, inside, outside, "R1", List.of());
  }

  List<Event> cross(double timeS, String gate, Action action, String... tags) {
    return ledger.crossed(crossing(timeS, gate, action, tags), pallet -> false);
  }

  static Crossing crossing(double timeS, String gate, Action action, String... tags) {
    return new Crossing(
        timeS, timeS, timeS, gate, "FL1", List.of(tags), action, 1, 1, List.of(), List.of());
  }

  List<Event> handle(Handling.Kind kind, double timeS, double x, double y, String... tags) {
    return ledger.found(
        new Handling(kind, timeS, "FL1", List.of(tags), List.of(), new Forks(x, y, 1), "a test"));
  }

  List<Event> put(double timeS, String sscc, String epc, String zone, String slot) {
    return ledger.obey(
        new PutPallets(
            timeS, "wms", List.of(new PutPallets.Item(sscc, epc, Goods.UNKNOWN, zone, slot))));
  }

  List<Event> settle(double timeS, String zone, String sscc) {
    return ledger.obey(
        new SettleDoubt(timeS, "operator", store.openDoubts().get(0).id(), zone, sscc, null));
  }

  Whereabouts place() {
    return store.bySscc(SSCC).orElseThrow().place();
  }

  List<Doubt.Kind> open() {
    return store.openDoubts().stream().map(Doubt::kind).toList();
  }
}
