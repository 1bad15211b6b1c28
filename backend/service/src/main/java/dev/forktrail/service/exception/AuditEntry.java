package dev.forktrail.service.exception;

import dev.forktrail.service.pallet.PalletStep;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of an exception's audit trail.
 *
 * @param actor absent when the server raised it
 * @param step what the settlement did to a pallet
 */
public record AuditEntry(
    Instant time, Kind kind, @Nullable String actor, String detail, @Nullable PalletStep step) {
  public enum Kind {
    RAISED,
    SETTLED,
    PALLET_CHANGED
  }
}
