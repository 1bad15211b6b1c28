package dev.forktrail.service.safety;

import org.jspecify.annotations.Nullable;

/**
 * A block of three by three cells where near misses gather.
 *
 * @param zone the name of the smallest zone around its centre
 * @param gate the nearest gate, if that is close or there is no zone
 * @param riskPerKm its rate, shrunk as {@link RiskGrid} explains; absent without any distance
 */
public record HotSpot(
    double x,
    double y,
    @Nullable String zone,
    @Nullable String gate,
    Tally tally,
    @Nullable Double riskPerKm) {}
