package dev.forktrail.service.exception;

import org.jspecify.annotations.Nullable;

/**
 * How a person settles an exception. With no part, it is closed and stock stays as it is.
 *
 * @param zone where its pallets really were
 * @param sscc the pallet that an unknown tag is on, in any spelling
 */
public record SettlementInput(
    @Nullable String zone, @Nullable String sscc, @Nullable String note) {}
