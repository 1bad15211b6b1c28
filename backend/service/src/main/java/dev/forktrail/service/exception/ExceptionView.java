package dev.forktrail.service.exception;

import dev.forktrail.engine.pallet.Doubt;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception as the API and the dashboard show it.
 *
 * @param epc the tag, for an unknown one
 * @param zones where the pallets may be, the likeliest first
 */
public record ExceptionView(
    String id,
    Doubt.Kind kind,
    Instant time,
    boolean open,
    @Nullable String gate,
    @Nullable String forklift,
    List<String> pallets,
    @Nullable String epc,
    List<String> zones,
    String detail,
    @Nullable Settlement settlement) {

  /** Who settled it. The zone is where they said the pallets are; absent when they left them be. */
  public record Settlement(
      Instant time, String actor, @Nullable String zone, @Nullable String note) {}

  public static ExceptionView of(Doubt doubt) {
    Doubt.Settlement how = doubt.settlement();
    return new ExceptionView(
        doubt.id(),
        doubt.kind(),
        Times.instant(doubt.timeS()),
        how == null,
        doubt.gate(),
        doubt.forklift(),
        doubt.pallets(),
        doubt.epc(),
        doubt.zones(),
        doubt.detail(),
        how == null
            ? null
            : new Settlement(Times.instant(how.timeS()), how.actor(), how.zone(), how.note()));
  }
}
