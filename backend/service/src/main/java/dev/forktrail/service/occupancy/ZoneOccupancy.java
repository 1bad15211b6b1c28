package dev.forktrail.service.occupancy;

import org.jspecify.annotations.Nullable;

/**
 * What a zone holds. Expected and shipped pallets do not count.
 *
 * @param onForklifts those of its pallets that are on a forklift
 * @param capacity how many pallets its slots hold
 * @param room how many more they take
 * @param meanDwellS how long its other pallets have stood where they are; absent when it has none
 */
public record ZoneOccupancy(
    String zone,
    int pallets,
    int onForklifts,
    int slots,
    long capacity,
    long room,
    @Nullable Long meanDwellS,
    @Nullable Long longestDwellS) {}
