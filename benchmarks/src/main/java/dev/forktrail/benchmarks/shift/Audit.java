package dev.forktrail.benchmarks.shift;

import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.traffic.Lift;
import dev.forktrail.simulator.traffic.Pallet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Follows the true moves, and looks each pallet up in the records a minute after its unloading. */
final class Audit {
  static final double PATIENCE_S = 60;

  final List<Move> moves = new ArrayList<>();
  final List<Finding> unloadings = new ArrayList<>();

  private final MemoryPalletStore store;
  private final Map<String, String> zoneOfSlot = new HashMap<>();
  private final Map<String, Double> loadedS = new HashMap<>();
  private final Map<String, Move> waiting = new LinkedHashMap<>();

  Audit(MemoryPalletStore store, SiteModel site) {
    site.slots().forEach(slot -> zoneOfSlot.put(slot.id(), slot.zone()));
    this.store = store;
  }

  void note(Lift lift) {
    for (Pallet pallet : lift.pallets()) {
      if (lift.kind() == Lift.Kind.LOADED) {
        loadedS.put(pallet.sscc(), lift.timeS());
        // It is wanted again before the minute is up, so the records are due now.
        Move last = waiting.remove(pallet.sscc());
        if (last != null) {
          unloadings.add(lookUp(last));
        }
      } else {
        var move =
            new Move(
                pallet.sscc(),
                lift.forklift().id(),
                loadedS.getOrDefault(pallet.sscc(), 0.0),
                lift.timeS(),
                Objects.requireNonNull(zoneOfSlot.get(lift.slot().id())),
                lift.slot().id(),
                lift.slot().palletPlace());
        moves.add(move);
        waiting.put(move.sscc(), move);
      }
    }
  }

  void lookUpThoseDue(double nowS) {
    for (Move move : List.copyOf(waiting.values())) {
      if (nowS >= move.unloadedS() + PATIENCE_S) {
        unloadings.add(lookUp(move));
        waiting.remove(move.sscc());
      }
    }
  }

  /** Each pallet that has moved, as the records have it now. */
  List<Finding> pallets() {
    Map<String, Move> last = new TreeMap<>();
    moves.forEach(move -> last.put(move.sscc(), move));
    return last.values().stream().map(this::lookUp).toList();
  }

  private Finding lookUp(Move move) {
    return new Finding(
        move,
        store.bySscc(move.sscc()).orElseThrow().place(),
        store.openDoubts().stream()
            .filter(doubt -> doubt.pallets().contains(move.sscc()))
            .toList());
  }
}
