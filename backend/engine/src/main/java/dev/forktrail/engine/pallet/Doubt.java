package dev.forktrail.engine.pallet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something for a person to settle. The API calls it an exception.
 *
 * @param id safe in a URL, and the same on a replay
 * @param pallets the SSCCs that it concerns
 * @param epc the tag, for an unknown one
 * @param zones where the pallets may be, the likeliest first
 * @param settlement absent while it is open
 */
public record Doubt(
    String id,
    Kind kind,
    double timeS,
    @Nullable String gate,
    @Nullable String forklift,
    List<String> pallets,
    @Nullable String epc,
    List<String> zones,
    String detail,
    @Nullable Settlement settlement) {
  public enum Kind {
    UNCERTAIN_CROSSING,
    UNKNOWN_TAG,
    /** A pallet was seen where it cannot be. */
    IMPOSSIBLE_PLACE,
    /** A forklift's track went through a gate that did not read it. */
    UNREAD_PASS,
    /**
     * A pallet left through a dock for no shipment of that dock. The stack light is on meanwhile.
     */
    WRONG_PALLET
  }

  /**
   * Who settled it, and how.
   *
   * @param zone where they said the pallets are; absent when they left them be
   */
  public record Settlement(
      double timeS, String actor, @Nullable String zone, @Nullable String note) {}

  public Doubt {
    pallets = List.copyOf(pallets);
    zones = List.copyOf(zones);
  }

  Doubt settled(Settlement how) {
    return new Doubt(id, kind, timeS, gate, forklift, pallets, epc, zones, detail, how);
  }
}
