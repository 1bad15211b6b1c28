package dev.forktrail.engine.journal;

import org.jspecify.annotations.Nullable;

/**
 * Creates a pallet or replaces what is said about it.
 *
 * @param epc the pallet's tag, needed only when the tag does not encode the SSCC
 * @param zone where it is; when absent, the known place stays
 */
public record PutPallet(
    double timeS,
    String actor,
    String sscc,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable String zone)
    implements Command {}
