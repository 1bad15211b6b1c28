package dev.forktrail.engine.site;

import dev.forktrail.engine.gs1.Epc;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds what would keep a site model from working, before it reaches the journal. */
public final class SiteCheck {
  private static final double MAX_HEIGHT_M = 100;
  private static final Pattern BSSID = Pattern.compile("[0-9a-f]{2}(:[0-9a-f]{2}){5}");

  private final SiteModel site;
  private final Faults faults = new Faults();

  private SiteCheck(SiteModel site) {
    this.site = site;
  }

  public static List<SiteFault> faultsOf(SiteModel site) {
    return new SiteCheck(site).run();
  }

  private List<SiteFault> run() {
    faults.name(site.name(), "/name");
    faults.require(
        ZoneId.getAvailableZoneIds().contains(site.timeZone()),
        "/timeZone",
        "Expected a time zone such as Europe/Rome, but got '" + site.timeZone() + "'");
    if (!site.outline().isEmpty()) {
      faults.outline(site.outline(), "/outline");
    }
    faults.each(site.obstacles(), "/obstacles", this::obstacle);
    faults.each(site.zones(), "/zones", this::zone);
    faults.each(site.readers(), "/readers", this::reader);
    faults.each(site.gates(), "/gates", this::gate);
    faults.each(site.accessPoints(), "/accessPoints", this::accessPoint);
    faults.each(site.forklifts(), "/forklifts", this::forklift);
    var references = new ReferenceCheck(site, faults);
    faults.each(site.referenceTags(), "/referenceTags", references::tag);
    if (site.forklifts().size() <= Faults.MAX_PARTS) {
      faults.each(site.forklifts(), "/forklifts", references::readerOf);
    }
    survey();
    faults.each(site.slots(), "/slots", this::slot);
    if (site.floorPlan() != null) {
      site.floorPlan().check(faults);
    }
    faults.each(site.shifts(), "/shifts", (shift, at) -> shift.check(faults, at));
    Gs1Check.run(site, faults);
    Objects.requireNonNullElse(site.safety(), SafetySettings.USUAL).check(faults);
    return faults.list();
  }

  private void obstacle(Obstacle obstacle, String at) {
    faults.id("Obstacle", obstacle.id(), at);
    faults.outline(obstacle.outline(), at + "/outline");
  }

  private void zone(Zone zone, String at) {
    faults.id("Zone", zone.id(), at);
    faults.name(zone.name(), at + "/name");
    if (!zone.outline().isEmpty()) {
      faults.outline(zone.outline(), at + "/outline");
    }
    SafetySettings.checkSpeedLimit(zone.speedLimitMps(), faults, at);
    faults.require(
        !zone.rulesForklifts() || !zone.outline().isEmpty(),
        at + "/outline",
        "A zone with speedLimitMps or access needs an outline");
    faults.require(
        zone.holdsPallets() || zone.rulesForklifts(),
        at + "/kind",
        "A TRAFFIC zone needs speedLimitMps, access or both");
  }

  private void slot(Slot slot, String at) {
    faults.id("Slot", slot.id(), at);
    knownZone(slot.zone(), at + "/zone");
    faults.point(slot.position(), at + "/position");
    faults.between(slot.capacity(), 1, 10_000, at + "/capacity");
  }

  private void reader(Reader reader, String at) {
    faults.id("Reader", reader.id(), at);
    faults.require(
        reader.host().matches("[A-Za-z0-9._:%-]{1,253}"),
        at + "/host",
        "Expected a host name or IP address, but got '" + reader.host() + "'");
    faults.between(reader.port(), 1, 65_535, at + "/port");
    faults.unique("Reader address", reader.host() + ":" + reader.port(), at + "/host");
    if (reader.powerDbm() != null) {
      faults.between(reader.powerDbm(), 0, 40, at + "/powerDbm");
    }
    if (reader.tlsFingerprint() != null) {
      faults.require(reader.tls(), at + "/tlsFingerprint", "A fingerprint needs tls to be true");
      faults.require(
          reader.tlsFingerprint().matches("\\p{XDigit}{2}([: ]?\\p{XDigit}{2}){31}"),
          at + "/tlsFingerprint",
          "Expected a SHA-256 fingerprint: 64 hex digits, with or without colons");
    }
  }

  private void gate(Gate gate, String at) {
    faults.id("Gate", gate.id(), at);
    faults.point(gate.position(), at + "/position");
    faults.between(gate.headingRad(), -7, 7, at + "/headingRad");
    faults.between(gate.widthM(), 0.5, 30, at + "/widthM");
    knownZone(gate.insideZone(), at + "/insideZone");
    knownZone(gate.outsideZone(), at + "/outsideZone");
    faults.require(
        !gate.insideZone().equals(gate.outsideZone()),
        at + "/outsideZone",
        "A gate lies between two different zones");
    readerOf(gate, at);
    if (gate.stackLightPort() != null) {
      faults.between(gate.stackLightPort(), 1, 65_535, at + "/stackLightPort");
    }

    faults.each(
        gate.antennas(),
        at + "/antennas",
        (antenna, antennaAt) -> {
          faults.between(antenna.port(), 1, 65_535, antennaAt + "/port");
          faults.unique("Antenna", gate.reader() + " port " + antenna.port(), antennaAt + "/port");
          faults.between(antenna.heightM(), 0, MAX_HEIGHT_M, antennaAt + "/heightM");
          faults.between(antenna.tiltRad(), -1.6, 1.6, antennaAt + "/tiltRad");
        });
    faults.each(
        gate.neighbours(),
        at + "/neighbours",
        (id, neighbourAt) -> {
          faults.require(site.gate(id).isPresent(), neighbourAt, "There is no gate '" + id + "'");
          faults.require(!id.equals(gate.id()), neighbourAt, "A gate is not its own neighbour");
        });
  }

  private void readerOf(Gate gate, String at) {
    if (gate.reader() == null) {
      faults.require(
          gate.antennas().isEmpty() && gate.stackLightPort() == null,
          at + "/reader",
          "A gate with antennas or a stack light needs a reader");
      faults.require(
          gate.photocells() == null, at + "/photocells", "Photocells need the gate's reader");
      return;
    }
    if (gate.photocells() != null) {
      gate.photocells().check(faults, gate.reader(), at + "/photocells");
    }
    faults.require(
        site.readerOf(gate).isPresent(),
        at + "/reader",
        "There is no reader '" + gate.reader() + "'");
    faults.require(!gate.antennas().isEmpty(), at + "/antennas", "A gate needs an antenna");
  }

  private void knownZone(String id, String at) {
    Zone zone = site.zone(id).orElse(null);
    faults.require(zone != null, at, "There is no zone '" + id + "'");
    if (zone != null && !zone.holdsPallets()) {
      faults.require(false, at, Zone.holdsNoPallets(id));
    }
  }

  private void accessPoint(AccessPoint accessPoint, String at) {
    bssid(accessPoint.bssid(), at + "/bssid");
    faults.unique("BSSID", accessPoint.bssid(), at + "/bssid");
    faults.point(accessPoint.position(), at + "/position");
    faults.between(accessPoint.heightM(), 0, MAX_HEIGHT_M, at + "/heightM");
  }

  private void bssid(String bssid, String at) {
    faults.require(
        BSSID.matcher(bssid).matches(),
        at,
        "Expected a BSSID such as 02:00:00:00:00:01, but got '" + bssid + "'");
  }

  private void survey() {
    long readings = site.survey().stream().mapToLong(scan -> scan.readings().size()).sum();
    faults.require(
        readings <= SurveyScan.MOST_READINGS,
        "/survey",
        "A survey holds at most " + SurveyScan.MOST_READINGS + " readings, but got " + readings);
    if (readings <= SurveyScan.MOST_READINGS) {
      faults.each(site.survey(), "/survey", this::surveyScan);
    }
  }

  private void surveyScan(SurveyScan scan, String at) {
    faults.point(scan.position(), at + "/position");
    faults.each(
        scan.readings(),
        at + "/readings",
        (reading, readingAt) -> {
          bssid(reading.bssid(), readingAt + "/bssid");
          faults.require(
              reading.rangeM() != null || reading.rssiDbm() != null,
              readingAt,
              "A reading needs rangeM, rssiDbm or both");
          if (reading.rssiDbm() != null) {
            faults.between(reading.rssiDbm(), -127, 0, readingAt + "/rssiDbm");
          }
        });
  }

  private void forklift(Forklift forklift, String at) {
    faults.id("Forklift", forklift.id(), at);
    faults.each(
        forklift.tags(),
        at + "/tags",
        (tag, tagAt) -> {
          faults.require(Epc.isHex(tag), tagAt, Epc.complaint(tag));
          faults.unique("Tag", tag, tagAt);
        });
    faults.between(forklift.phoneHeightM(), 0, MAX_HEIGHT_M, at + "/phoneHeightM");
    if (forklift.forkOffsetM() != null) {
      faults.between(forklift.forkOffsetM(), 0, 20, at + "/forkOffsetM");
    }
    faults.between(forklift.lengthM(), 0.3, 20, at + "/lengthM");
    faults.between(forklift.widthM(), 0.3, 10, at + "/widthM");
  }
}
