package dev.forktrail.service.occupancy;

import dev.forktrail.engine.site.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slot and what it holds.
 *
 * @param pallets those whose likeliest slot this is
 * @param room how many more it takes
 * @param longestDwellS how long its oldest pallet has stood there; absent when it is empty
 */
public record SlotView(
    String id,
    String zone,
    Point position,
    int capacity,
    List<String> pallets,
    int room,
    @Nullable Long longestDwellS) {}
