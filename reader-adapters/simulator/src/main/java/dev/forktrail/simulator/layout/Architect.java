package dev.forktrail.simulator.layout;

import dev.forktrail.simulator.layout.Slot.Use;
import dev.forktrail.simulator.layout.Warehouse.Approach;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lays out a warehouse as a row of like sections, each 50 m wide and 100 m deep. */
final class Architect {
  private static final int SECTION_M = 50;
  private static final int PARKING_PER_SECTION = 12;
  private static final double APRON_EDGE_Y = -24;
  private static final double STORAGE_WALL_Y = 28;
  private static final double BACK_WALL_Y = 100;
  private static final double FRONT_AISLE_Y = 36;
  private static final double BACK_AISLE_Y = 96;
  private static final double HALF_WALL_M = 0.15;
  private static final int[] AISLES_X = {5, 13, 21, 29, 37, 45};
  private static final int[] FRONT_JUNCTIONS_X = {5, 13, 21, 25, 29, 37, 45};
  private static final int[] HALL_JUNCTIONS_X = {5, 25, 45};

  private final int areas;
  private final int docks;
  private final int sections;
  private final List<Box> obstacles = new ArrayList<>();
  private final List<Box> zones = new ArrayList<>();
  private final List<Doorway> doorways = new ArrayList<>();
  private final List<AccessPoint> accessPoints = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Approach> approaches = new ArrayList<>();
  private final Roads roads = new Roads();

  Architect(int gates, int forklifts) {
    areas = (2 * gates + 1) / 3;
    docks = gates - areas;
    sections = Math.max(areas, (forklifts + PARKING_PER_SECTION - 1) / PARKING_PER_SECTION);
  }

  Warehouse build() {
    double lengthM = sections * (double) SECTION_M;
    zones.add(new Box("hall", "STAGING", 0, 0, lengthM, STORAGE_WALL_Y));
    zones.add(new Box("apron", "OUTSIDE", 0, APRON_EDGE_Y, lengthM, 0));
    for (int area = 0; area < areas; area++) {
      storageArea(area, area * sections / areas, (area + 1) * sections / areas);
    }
    for (int dock = 0; dock < docks; dock++) {
      dock((2 * dock + 1) * sections / (2 * docks) * SECTION_M + 5);
    }
    wallWithDoorways(STORAGE_WALL_Y, lengthM);
    wallWithDoorways(0, lengthM);
    ladder(0, sections, 8, 20, HALL_JUNCTIONS_X, HALL_JUNCTIONS_X);
    ladder(0, sections, -18, -8, HALL_JUNCTIONS_X, HALL_JUNCTIONS_X);
    for (int section = 0; section < sections; section++) {
      floorSlots(section * SECTION_M);
      accessPoints(section * SECTION_M);
    }
    Box floor = new Box("floor", "FLOOR", 0, APRON_EDGE_Y, lengthM, BACK_WALL_Y);
    return new Warehouse(floor, obstacles, zones, doorways, accessPoints, slots, approaches, roads);
  }

  private void storageArea(int area, int firstSection, int endSection) {
    String zone = "storage-" + (area + 1);
    int west = firstSection * SECTION_M;
    int east = endSection * SECTION_M;
    zones.add(new Box(zone, "STORAGE", west, STORAGE_WALL_Y, east, BACK_WALL_Y));
    if (area > 0) {
      obstacle("WALL", west - HALF_WALL_M, STORAGE_WALL_Y, west + HALF_WALL_M, BACK_WALL_Y);
    }
    ladder(firstSection, endSection, FRONT_AISLE_Y, BACK_AISLE_Y, FRONT_JUNCTIONS_X, AISLES_X);
    for (int x = west; x < east; x += SECTION_M) {
      racks(x);
    }
    doorway(west + 25, STORAGE_WALL_Y, zone, "hall");
    roads.connect(new Vec(west + 25, 20), new Vec(west + 25, FRONT_AISLE_Y));
    approach(west + 25, 8, 20, 3, Use.RACK);
    approach(west + 29, BACK_AISLE_Y, FRONT_AISLE_Y, 50, Use.STAGING);
  }

  private void dock(int x) {
    doorway(x, 0, "hall", "apron");
    roads.connect(new Vec(x, -8), new Vec(x, 8));
    approach(x, 20, 8, 3, Use.APRON);
    approach(x, -18, -8, 2, Use.STAGING);
  }

  private void racks(int west) {
    for (int row = 0; row <= AISLES_X.length; row++) {
      double x = west + 1 + 8.0 * row;
      obstacle("RACK", row == 0 ? x : x - 1.2, 40, row == AISLES_X.length ? x : x + 1.2, 92);
    }
    for (int aisleX : AISLES_X) {
      Vec front = new Vec(west + aisleX, FRONT_AISLE_Y);
      Vec back = new Vec(west + aisleX, BACK_AISLE_Y);
      slotRow(Use.RACK, new Lane(front, back), 7.5, 1.5, 31, Slot.TURN_M);
      slotRow(Use.RACK, new Lane(back, front), 7.5, 1.5, 31, Slot.TURN_M);
    }
  }

  private void floorSlots(int west) {
    for (int x = west + 25; x < west + SECTION_M; x += 20) {
      slotRow(Use.PARKING, westbound(x, 20), 6, 2, PARKING_PER_SECTION / 2, 7.5);
      slotRow(Use.STAGING, westbound(x, 8), 6, 1.5, 6, 3);
      if (docks > 0) {
        slotRow(Use.APRON, westbound(x, -18), 6, 1.5, 7, 3);
      }
    }
  }

  private static Lane westbound(int fromX, double y) {
    return new Lane(new Vec(fromX, y), new Vec(fromX - 20, y));
  }

  private void slotRow(Use use, Lane lane, double firstM, double pitchM, int count, double depthM) {
    for (int i = 0; i < count; i++) {
      String id = use.name().toLowerCase(Locale.ROOT) + "-" + (slots.size() + 1);
      slots.add(new Slot(id, use, new LanePoint(lane, firstM + i * pitchM), depthM));
    }
  }

  /** One access point to 620 m², in staggered rows, over aisles where there are racks. */
  private void accessPoints(int west) {
    int[][] places = {
      {8, -20}, {33, -4}, {13, 5}, {38, 23}, {5, 34}, {29, 44}, {13, 62}, {45, 68}, {5, 92},
      {29, 90}
    };
    for (int[] place : places) {
      int index = accessPoints.size();
      String bssid =
          String.format(Locale.ROOT, "02:f7:00:00:%02x:%02x", (index + 1) >> 8, (index + 1) & 255);
      accessPoints.add(new AccessPoint(index, bssid, new Vec(west + place[0], place[1]), 7));
    }
  }

  /** Two east-west roads, joined wherever the northern one has a junction. */
  private void ladder(int first, int end, double southY, double northY, int[] south, int[] north) {
    road(first, end, southY, south);
    road(first, end, northY, north);
    for (int x : junctions(first, end, north)) {
      roads.connect(new Vec(x, southY), new Vec(x, northY));
    }
  }

  private void road(int firstSection, int endSection, double y, int[] junctionsX) {
    List<Integer> xs = junctions(firstSection, endSection, junctionsX);
    for (int i = 1; i < xs.size(); i++) {
      roads.connect(new Vec(xs.get(i - 1), y), new Vec(xs.get(i), y));
    }
  }

  private static List<Integer> junctions(int firstSection, int endSection, int[] junctionsX) {
    List<Integer> xs = new ArrayList<>();
    for (int section = firstSection; section < endSection; section++) {
      for (int x : junctionsX) {
        xs.add(section * SECTION_M + x);
      }
    }
    return xs;
  }

  private void wallWithDoorways(double y, double lengthM) {
    double west = 0;
    for (Doorway doorway : doorways) {
      if (doorway.position().y() == y) {
        double post = doorway.position().x() - Doorway.WIDTH_M / 2;
        obstacle("WALL", west, y - HALF_WALL_M, post, y + HALF_WALL_M);
        west = post + Doorway.WIDTH_M;
      }
    }
    obstacle("WALL", west, y - HALF_WALL_M, lengthM, y + HALF_WALL_M);
  }

  private void doorway(int x, double y, String inside, String outside) {
    doorways.add(new Doorway("G" + (doorways.size() + 1), new Vec(x, y), inside, outside));
  }

  private void approach(int x, double fromY, double toY, double alongM, Use beyond) {
    Lane lane = new Lane(new Vec(x, fromY), new Vec(x, toY));
    approaches.add(new Approach(new LanePoint(lane, alongM), beyond));
  }

  private void obstacle(String kind, double west, double south, double east, double north) {
    String id = kind.toLowerCase(Locale.ROOT) + "-" + (obstacles.size() + 1);
    obstacles.add(new Box(id, kind, west, south, east, north));
  }
}
