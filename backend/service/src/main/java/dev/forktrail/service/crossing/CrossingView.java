package dev.forktrail.service.crossing;

import dev.forktrail.engine.event.Action;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A crossing as the API and the dashboard show it.
 *
 * @param pallets the SSCCs of the load
 * @param tags the EPCs of the load, also those that belong to no pallet
 */
public record CrossingView(
    String id,
    Instant time,
    Instant start,
    Instant end,
    String gate,
    @Nullable String forklift,
    Action action,
    double confidence,
    @Nullable Double speedMps,
    List<String> pallets,
    List<String> tags,
    List<String> reasons) {}
