package dev.forktrail.engine.pallet;

import dev.forktrail.engine.site.Gate;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether a pallet that changed its zone with no crossing needs a person. A dead gate is one
 * health problem, and explains the moves through it; only a shipment's record cannot do without it.
 */
record UnseenMoves(Books books) {
  boolean needsAPerson(Pallet pallet, String believedIn, String seenIn) {
    return books.places().needsAGate(believedIn, seenIn)
        && !behindDeadGates(believedIn, pallet.place().sinceS()).contains(seenIn)
        && !isAlreadyInDoubt(pallet, believedIn);
  }

  private List<String> behindDeadGates(String start, double sinceS) {
    List<String> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      String zone = reached.get(i);
      for (Gate gate : gatesOf(zone)) {
        String beyond = gate.insideZone().equals(zone) ? gate.outsideZone() : gate.insideZone();
        if (!reached.contains(beyond)
            && !books.places().isOutside(beyond)
            && books.outages().wasBlindSince(gate.id(), sinceS)) {
          reached.add(beyond);
        }
      }
    }
    return reached;
  }

  private boolean isAlreadyInDoubt(Pallet pallet, String zone) {
    return gatesOf(zone).stream()
        .flatMap(gate -> books.store().openDoubtsAt(gate.id(), Doubt.Kind.UNREAD_PASS).stream())
        .anyMatch(
            doubt ->
                doubt.timeS() >= pallet.place().sinceS()
                    && doubt.pallets().contains(pallet.sscc()));
  }

  private List<Gate> gatesOf(String zone) {
    return books.site().gates().stream()
        .filter(gate -> gate.insideZone().equals(zone) || gate.outsideZone().equals(zone))
        .toList();
  }
}
