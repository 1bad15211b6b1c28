package dev.forktrail.simulator.layout;

import java.util.List;

/**
 * The building. From south to north: the apron, the docks, a hall, and a row of storage areas.
 *
 * @param approaches places from which a forklift drives straight to a gate
 */
public record Warehouse(
    Box floor,
    List<Box> obstacles,
    List<Box> zones,
    List<Doorway> doorways,
    List<AccessPoint> accessPoints,
    List<Slot> slots,
    List<Approach> approaches,
    Roads roads) {

  /** A start some 17 m before a gate, and the kind of slot that lies beyond that gate. */
  public record Approach(LanePoint start, Slot.Use beyond) {}

  /** A building with this many gates, and long enough to park this many forklifts. */
  public static Warehouse of(int gates, int forklifts) {
    return new Architect(gates, forklifts).build();
  }

  public boolean isDock(Doorway doorway) {
    return zones.stream()
        .anyMatch(zone -> zone.id().equals(doorway.outsideZone()) && zone.kind().equals("OUTSIDE"));
  }

  public String zoneAt(Vec point) {
    for (Box zone : zones) {
      if (zone.contains(point)) {
        return zone.id();
      }
    }
    throw new IllegalArgumentException(point + " is off the floor");
  }
}
