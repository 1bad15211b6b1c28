package dev.forktrail.service.pallet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a writer says of a pallet. The goods are replaced; without {@code epc}, or without {@code
 * zone} and {@code slot}, the known tag or place stays.
 *
 * @param sscc in any spelling
 */
public record PalletInput(
    String sscc,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable LocalDate bestBefore,
    @Nullable String zone,
    @Nullable String slot) {}
