package dev.forktrail.engine.pallet;

import dev.forktrail.engine.event.PalletChanged.Cause;
import dev.forktrail.engine.handling.Handling;
import dev.forktrail.engine.handling.Handling.Forks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What taking up and putting down does to pallets. */
record ForkRules(Books books) {
  /**
   * A sensor names no pallet, so its load is taken from the records only if the slot is this sure.
   */
  private static final double SURE_SLOT = 0.8;

  void handled(Handling handling) {
    for (Pallet pallet : loadOf(handling)) {
      Whereabouts was = pallet.place();
      switch (handling.kind()) {
        case LOADED -> {
          if (was.sinceS() < handling.timeS() && !handling.forklift().equals(was.forklift())) {
            load(pallet, handling);
          }
        }
        case UNLOADED -> {
          if (was.sinceS() < handling.timeS()) {
            unload(pallet, handling, Cause.UNLOADED);
          }
        }
        case REFINED -> {
          if (was.sinceS() == handling.timeS() && was.forklift() == null) {
            unload(pallet, handling, Cause.REFINED);
          }
        }
      }
    }
  }

  private List<Pallet> loadOf(Handling handling) {
    List<Pallet> load =
        new ArrayList<>(handling.ssccs().stream().map(books.store()::knownOrNew).toList());
    for (String epc : handling.tags()) {
      books
          .store()
          .wearing(epc)
          .ifPresentOrElse(
              pallet -> load.add(pallet.withEpc(epc)),
              () ->
                  books.raise(
                      Doubts.unknownTag(
                          handling.timeS(), null, handling.forklift(), epc, List.of())));
    }
    if (!handling.ssccs().isEmpty() || !handling.tags().isEmpty()) {
      return load;
    }
    return switch (handling.kind()) {
      case LOADED -> aloneInSlotAt(handling.forks());
      case UNLOADED -> books.store().carriedBy(handling.forklift());
      case REFINED -> putDownAt(handling);
    };
  }

  private List<Pallet> aloneInSlotAt(@Nullable Forks forks) {
    List<Spot.Candidate> slots =
        forks == null
            ? List.of()
            : books
                .places()
                .spotAt(forks, null, slot -> books.store().inSlot(slot.id()).isEmpty())
                .slots();
    List<Pallet> there =
        slots.isEmpty() || slots.get(0).probability() < SURE_SLOT
            ? List.of()
            : books.store().inSlot(slots.get(0).slot());
    return there.size() == 1 ? there : List.of();
  }

  /** The pallets of an unloading that named none are those put into a nearby slot at its time. */
  private List<Pallet> putDownAt(Handling handling) {
    Forks forks = handling.forks();
    return forks == null
        ? List.of()
        : books.places().slotsNear(forks).stream()
            .flatMap(slot -> books.store().inSlot(slot.id()).stream())
            .toList();
  }

  private void load(Pallet pallet, Handling handling) {
    Whereabouts was = pallet.place();
    String zone = zoneOf(pallet, handling);
    PalletStatus status =
        books.places().isOutside(zone)
            ? books.places().restingStatus(zone, was.status())
            : PalletStatus.CARRIED;
    books.step(
        handling.timeS(),
        pallet,
        pallet.at(new Whereabouts(status, zone, handling.forklift(), null, handling.timeS())),
        Cause.LOADED,
        "Taken up by " + handling.forklift() + ", says " + handling.witness());
  }

  private void unload(Pallet pallet, Handling handling, Cause cause) {
    String zone = zoneOf(pallet, handling);
    Forks forks = handling.forks();
    Spot spot =
        forks == null
            ? null
            : books
                .places()
                .spotAt(
                    forks,
                    zone,
                    slot ->
                        books.store().inSlot(slot.id()).stream()
                                .filter(other -> other.place().sinceS() != handling.timeS())
                                .count()
                            >= slot.capacity());
    var place =
        new Whereabouts(
            books.places().restingStatus(zone, pallet.place().status()),
            zone,
            null,
            spot,
            handling.timeS());
    String evidence =
        cause == Cause.REFINED
            ? "Placed by the smoothed track of " + handling.forklift()
            : "Put down by " + handling.forklift() + ", says " + handling.witness();
    books.step(handling.timeS(), pallet, pallet.at(place), cause, evidence);
  }

  /** Where the forks surely are outweighs the records, and a gap between them goes to a person. */
  private @Nullable String zoneOf(Pallet pallet, Handling handling) {
    String believed = pallet.place().zone();
    Forks forks = handling.forks();
    String zone = forks == null ? believed : books.places().zoneAt(forks, believed);
    if (zone != null
        && believed != null
        && new UnseenMoves(books).needsAPerson(pallet, believed, zone)) {
      books.raise(
          Doubts.impossiblePlace(
              handling.timeS(), null, handling.forklift(), pallet.sscc(), zone, believed, zone));
    }
    return zone;
  }
}
