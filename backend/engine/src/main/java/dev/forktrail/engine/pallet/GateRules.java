package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PalletChanged;
import dev.forktrail.engine.event.PalletChanged.Cause;
import dev.forktrail.engine.handling.UnreadPass;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a pass through a gate does to pallets. */
record GateRules(Books books) {
  /**
   * {@code stillHeld} tells whether a pallet that was on the forklift, and was not read, still is.
   */
  void crossed(Crossing crossing, Gate gate, Predicate<Pallet> stillHeld) {
    boolean sure = crossing.action() != Action.UNCERTAIN;
    Map<String, Pallet> load = new TreeMap<>();
    for (String epc : crossing.tags()) {
      books
          .store()
          .wearing(epc)
          .ifPresentOrElse(
              pallet -> load.put(pallet.sscc(), pallet.withEpc(epc)),
              () ->
                  books.raise(
                      Doubts.unknownTag(
                          crossing.timeS(),
                          gate.id(),
                          crossing.forklift(),
                          epc,
                          sidesOf(gate, crossing.action()))));
    }
    for (Pallet held : carried(crossing.forklift(), crossing.timeS())) {
      if (stillHeld.test(held)) {
        load.putIfAbsent(held.sscc(), held);
      } else if (sure && !load.containsKey(held.sscc())) {
        leftBehind(held, crossing);
      }
    }
    if (sure) {
      load.values().forEach(pallet -> move(pallet, crossing, gate));
    } else if (!load.isEmpty() || crossing.tags().isEmpty()) {
      books.raise(Doubts.uncertainCrossing(crossing, gate, List.copyOf(load.keySet())));
    }
  }

  /**
   * A track is no proof of a crossing, so it moves no stock. Behind a gate that is known to be
   * dead, a reader on the forks will tell where the load is put down, unless it leaves the site.
   */
  void passedUnread(UnreadPass pass, Gate gate) {
    List<String> load = carried(pass.forklift(), pass.timeS()).stream().map(Pallet::sscc).toList();
    List<String> sides = sidesOf(gate, pass.action());
    boolean forksWillTell =
        books.outages().wasBlindSince(gate.id(), pass.timeS())
            && !books.places().isOutside(sides.get(0))
            && books
                .site()
                .forklift(pass.forklift())
                .map(Forklift::reader)
                .filter(reader -> !reader.forkPorts().isEmpty())
                .isPresent();
    if (!load.isEmpty() && !forksWillTell) {
      books.raise(Doubts.unreadPass(pass, load, sides));
    }
  }

  private List<Pallet> carried(@Nullable String forklift, double timeS) {
    return forklift == null
        ? List.of()
        : books.store().carriedBy(forklift).stream()
            .filter(pallet -> pallet.place().sinceS() <= timeS)
            .toList();
  }

  /** The zone that it leads to, then the one that it comes from. */
  private static List<String> sidesOf(Gate gate, Action action) {
    return action == Action.OUT
        ? List.of(gate.outsideZone(), gate.insideZone())
        : List.of(gate.insideZone(), gate.outsideZone());
  }

  private void leftBehind(Pallet pallet, Crossing crossing) {
    Whereabouts was = pallet.place();
    // The time stays that of its last sighting, as it was put down some time after that.
    var place =
        new Whereabouts(
            books.places().restingStatus(was.zone(), was.status()),
            was.zone(),
            null,
            null,
            was.sinceS());
    books.step(
        crossing.timeS(),
        pallet,
        pallet.at(place),
        Cause.UNLOADED,
        crossing.forklift() + " crossed gate " + crossing.gate() + " without it");
  }

  private void move(Pallet pallet, Crossing crossing, Gate gate) {
    Whereabouts was = pallet.place();
    String to = sidesOf(gate, crossing.action()).get(0);
    String from = sidesOf(gate, crossing.action()).get(1);
    // A late crossing moves nothing, but a pallet that is out by now still belongs on its shipment.
    boolean late = was.sinceS() >= crossing.timeS() && !takenUpMeanwhile(was, crossing, from);
    String shipment =
        late && !to.equals(was.zone())
            ? null
            : new ShipmentRules(books).crossed(pallet.sscc(), crossing, gate);
    if (late) {
      return;
    }
    String believed = was.zone();
    boolean bothOutside = books.places().isOutside(believed) && books.places().isOutside(from);
    if (believed != null
        && !bothOutside
        && new UnseenMoves(books).needsAPerson(pallet, believed, from)) {
      books.raise(
          Doubts.impossiblePlace(
              crossing.timeS(), gate.id(), crossing.forklift(), pallet.sscc(), from, believed, to));
    }
    var place =
        new Whereabouts(
            statusBeyond(was, from, to, crossing.forklift() != null),
            to,
            crossing.forklift(),
            null,
            Math.max(was.sinceS(), crossing.timeS()));
    String evidence =
        "Crossed gate "
            + gate.id()
            + " "
            + crossing.action()
            + (crossing.forklift() == null ? "" : " on " + crossing.forklift())
            + ", "
            + Math.round(100 * crossing.confidence())
            + "% sure";
    books.step(
        new PalletChanged(
            crossing.timeS(),
            pallet.at(place),
            was,
            Cause.CROSSED,
            gate.id(),
            shipment,
            null,
            evidence));
  }

  /** The forks' reader may be sure of a load only after it has gone through the doorway. */
  private static boolean takenUpMeanwhile(Whereabouts was, Crossing crossing, String from) {
    return was.forklift() != null
        && was.forklift().equals(crossing.forklift())
        && from.equals(was.zone())
        && was.sinceS() > crossing.timeS()
        && was.sinceS() <= crossing.endS();
  }

  private PalletStatus statusBeyond(Whereabouts was, String from, String to, boolean onForklift) {
    if (books.places().isOutside(to)) {
      return PalletStatus.SHIPPED;
    }
    if (books.places().isOutside(from)) {
      return PalletStatus.RECEIVED;
    }
    return onForklift ? PalletStatus.CARRIED : books.places().restingStatus(to, was.status());
  }
}
