package dev.forktrail.engine.site;

import java.util.List;

/** A named area that pallets are in. A zone beyond the building may have an empty outline. */
public record Zone(String id, String name, Kind kind, List<Point> outline) {
  public enum Kind {
    STORAGE,
    STAGING,
    DOCK,
    TRANSIT,
    OUTSIDE
  }

  public Zone {
    outline = List.copyOf(outline);
  }
}
