package dev.forktrail.service.load;

import dev.forktrail.service.occupancy.Suggestion;
import dev.forktrail.service.pallet.PalletView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a forklift carries.
 *
 * @param suggestion where to put it; absent with empty forks, no known position or no room
 */
public record LoadView(
    String forklift, List<PalletView> pallets, @Nullable Suggestion suggestion) {}
