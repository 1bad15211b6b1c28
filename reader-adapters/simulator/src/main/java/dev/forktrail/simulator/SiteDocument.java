package dev.forktrail.simulator;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.simulator.layout.AccessPoint;
import dev.forktrail.simulator.layout.Box;
import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.radio.ForkRadio;
import dev.forktrail.simulator.traffic.Forklift;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** The site model, as a technician who surveyed the simulated warehouse would enter it. */
final class SiteDocument {
  /** Also the mark by which a later run knows that it may overwrite the site. */
  static final String NAME = "Simulated warehouse";

  private static final double APRON_LIMIT_MPS = 2.8;
  private static final ObjectMapper JSON = new ObjectMapper();

  private SiteDocument() {}

  static String forkReader(Forklift forklift) {
    return "R-" + forklift.id();
  }

  /**
   * The gates' readers count from 0, and those of the first {@code forkReaders} forklifts follow.
   */
  static ObjectNode of(World world, int forkReaders, IntUnaryOperator portOfReader) {
    ObjectNode site = JSON.createObjectNode().put("name", NAME).put("timeZone", "UTC");
    site.set("outline", JSON.valueToTree(world.warehouse.floor().outline()));
    ArrayNode obstacles = site.putArray("obstacles");
    world.warehouse.obstacles().forEach(box -> addBox(obstacles, box));
    ArrayNode zones = site.putArray("zones");
    for (Box box : world.warehouse.zones()) {
      ObjectNode zone = addBox(zones, box).put("name", title(box.id()));
      if (box.kind().equals("OUTSIDE")) {
        zone.put("speedLimitMps", APRON_LIMIT_MPS);
      }
    }
    ArrayNode readers = site.putArray("readers");
    ArrayNode gates = site.putArray("gates");
    for (Doorway doorway : world.warehouse.doorways()) {

      String reader = "R" + (readers.size() + 1);
      addReader(readers, reader, portOfReader);
      ObjectNode gate = addGate(gates, doorway, reader);
      if (world.warehouse.isDock(doorway)) {
        gate.put("stackLightPort", Doorway.STACK_LIGHT_PORT);
      }
    }
    ArrayNode accessPoints = site.putArray("accessPoints");
    for (AccessPoint ap : world.warehouse.accessPoints()) {
      ObjectNode node =
          accessPoints.addObject().put("bssid", ap.bssid()).put("heightM", ap.heightM());
      node.set("position", JSON.valueToTree(ap.position()));
    }
    ArrayNode forklifts = site.putArray("forklifts");
    for (Forklift forklift : world.traffic.fleet()) {
      ObjectNode node = forklifts.addObject().put("id", forklift.id());
      node.set("tags", JSON.valueToTree(forklift.tags()));
      node.put("phoneHeightM", Forklift.PHONE_HEIGHT_M);
      node.put("lengthM", Forklift.LENGTH_M).put("widthM", Forklift.WIDTH_M);
      node.put("forkOffsetM", Slot.FORK_REACH_M);
      if (forklift.index() < forkReaders) {
        addReader(readers, forkReader(forklift), portOfReader).put("powerDbm", ForkRadio.POWER_DBM);
        ObjectNode reader = node.putObject("reader").put("id", forkReader(forklift));
        reader.putArray("forkPorts").add(ForkRadio.PORT);
      }
    }
    StockDocument.addTo(site, world.warehouse);
    return site;
  }

  /** What can be drawn before any reader or forklift is known. */
  static ObjectNode layoutOf(World world) {
    ObjectNode site = of(world, 0, reader -> 0);
    site.remove(List.of("readers", "forklifts"));
    site.withArray("gates")
        .forEach(
            gate -> ((ObjectNode) gate).remove(List.of("reader", "antennas", "stackLightPort")));
    return site;
  }

  /** Only live readers have them wired to their inputs. */
  static ObjectNode withPhotocells(ObjectNode site) {
    site.withArray("gates")
        .forEach(
            gate ->
                ((ObjectNode) gate)
                    .putObject("photocells")
                    .put("outsidePort", Beams.OUTSIDE_PORT)
                    .put("insidePort", Beams.INSIDE_PORT)
                    .put("blockedHigh", true));
    return site;
  }

  private static ObjectNode addReader(ArrayNode readers, String id, IntUnaryOperator portOfReader) {
    int port = portOfReader.applyAsInt(readers.size());
    return readers
        .addObject()
        .put("id", id)
        .put("host", "127.0.0.1")
        .put("port", port)
        .put("phaseReversed", false);
  }

  private static ObjectNode addBox(ArrayNode list, Box box) {
    ObjectNode node = list.addObject().put("id", box.id()).put("kind", box.kind());
    node.set("outline", JSON.valueToTree(box.outline()));
    return node;
  }

  private static ObjectNode addGate(ArrayNode gates, Doorway doorway, String reader) {
    ObjectNode gate = gates.addObject().put("id", doorway.id());
    gate.set("position", JSON.valueToTree(doorway.position()));
    gate.put("headingRad", Math.PI / 2).put("widthM", Doorway.WIDTH_M).put("reader", reader);
    gate.put("insideZone", doorway.insideZone()).put("outsideZone", doorway.outsideZone());
    ArrayNode antennas = gate.putArray("antennas");
    addAntenna(antennas, "OVERHEAD", Doorway.OVERHEAD_HEIGHT_M, Doorway.OVERHEAD_TILT_RAD);
    addAntenna(antennas, "SIDE", Doorway.SIDE_HEIGHT_M, 0);
    return gate;
  }

  private static void addAntenna(ArrayNode antennas, String mount, double heightM, double tiltRad) {
    int port = antennas.size() + 1;
    antennas
        .addObject()
        .put("port", port)
        .put("mount", mount)
        .put("heightM", heightM)
        .put("tiltRad", tiltRad);
  }

  private static String title(String id) {
    return id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
  }
}
