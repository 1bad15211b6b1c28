package dev.forktrail.service.pallet;

import static dev.forktrail.service.storage.Numbers.rounded;

import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Spot;
import dev.forktrail.engine.pallet.Whereabouts;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pallet as the API and the dashboard show it.
 *
 * @param forklift the one that has it on its forks
 * @param position absent while it is carried, and when only its zone is known
 * @param slot the likeliest of the candidates
 * @param since when it came to this place
 */
public record PalletView(
    String sscc,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable LocalDate bestBefore,
    PalletStatus status,
    @Nullable String zone,
    @Nullable String forklift,
    @Nullable Position position,
    @Nullable String slot,
    List<Spot.Candidate> slotCandidates,
    @Nullable Instant since) {

  /** The accuracy is the 95% radius in metres. */
  public record Position(double x, double y, double accuracy) {}

  public static PalletView of(Pallet pallet) {
    Whereabouts place = pallet.place();
    Spot spot = place.spot();
    return new PalletView(
        pallet.sscc(),
        pallet.epc(),
        pallet.goods().article(),
        pallet.goods().lot(),
        pallet.goods().bestBefore(),
        place.status(),
        place.zone(),
        place.forklift(),
        spot == null
            ? null
            : new Position(rounded(spot.x()), rounded(spot.y()), rounded(spot.radiusM())),
        spot == null ? null : spot.likeliestSlot(),
        spot == null ? List.of() : spot.slots(),
        place.sinceS() == Whereabouts.NOWHERE.sinceS() ? null : Times.instant(place.sinceS()));
  }
}
