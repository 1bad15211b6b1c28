package dev.forktrail.service.exception;

import dev.forktrail.engine.pallet.Doubt;
import org.jspecify.annotations.Nullable;

/** Which exceptions to list; an absent part lets all through. The pallet is its 18 digits. */
public record ExceptionFilter(
    @Nullable Boolean open,
    Doubt.@Nullable Kind kind,
    @Nullable String gate,
    @Nullable String pallet) {
  public static final ExceptionFilter OPEN = new ExceptionFilter(true, null, null, null);
}
