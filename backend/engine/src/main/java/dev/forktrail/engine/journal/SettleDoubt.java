package dev.forktrail.engine.journal;

import org.jspecify.annotations.Nullable;

/**
 * Settles an open exception; a settled one stays as it is.
 *
 * @param zone where its pallets really were; a pallet that has moved on since is left be
 * @param sscc the pallet that an unknown tag is on
 */
public record SettleDoubt(
    double timeS,
    String actor,
    String id,
    @Nullable String zone,
    @Nullable String sscc,
    @Nullable String note)
    implements Command {}
