package dev.forktrail.engine.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named area. A zone beyond the building may have an empty outline.
 *
 * @param speedLimitMps for forklifts in it
 * @param access why forklifts should keep out; absent where they are welcome
 */
public record Zone(
    String id,
    String name,
    Kind kind,
    List<Point> outline,
    @Nullable Double speedLimitMps,
    @Nullable Access access) {

  public enum Kind {
    STORAGE,
    STAGING,
    DOCK,
    TRANSIT,
    OUTSIDE,
    /** Only carries a rule for forklifts. It may lie over other zones, and no pallet is in it. */
    TRAFFIC
  }

  public enum Access {
    FORBIDDEN,
    PEDESTRIAN
  }

  public Zone {
    outline = List.copyOf(outline);
  }

  /** A zone without rules for forklifts. */
  public Zone(String id, String name, Kind kind, List<Point> outline) {
    this(id, name, kind, outline, null, null);
  }

  public boolean holdsPallets() {
    return kind != Kind.TRAFFIC;
  }

  /** Why neither a pallet, a slot nor a gate can be in a zone that does not hold pallets. */
  public static String holdsNoPallets(String id) {
    return "Zone '" + id + "' is of kind TRAFFIC, which holds no pallets";
  }

  public boolean rulesForklifts() {
    return speedLimitMps != null || access != null;
  }
}
