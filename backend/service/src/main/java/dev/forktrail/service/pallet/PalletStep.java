package dev.forktrail.service.pallet;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One change in a pallet's history, with the zone that it was in afterwards. */
public record PalletStep(String id, Instant time, @Nullable String zone, String evidence) {}
