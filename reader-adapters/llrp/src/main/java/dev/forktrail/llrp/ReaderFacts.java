package dev.forktrail.llrp;

import org.jspecify.annotations.Nullable;

/**
 * What a reader says of itself.
 *
 * @param make "Impinj", "Zebra", or "Vendor" with its enterprise number
 * @param model with the make, such as "Impinj R420"
 * @param antennaCount 0 if the reader does not say, as with inputs and outputs
 * @param leastPowerDbm null if the reader has no power table, as is {@code mostPowerDbm}
 * @param band the range of its channels in words; empty if it has no channel table
 */
public record ReaderFacts(
    String make,
    String model,
    String firmware,
    int antennaCount,
    int gpiCount,
    int gpoCount,
    @Nullable Double leastPowerDbm,
    @Nullable Double mostPowerDbm,
    String band) {}
