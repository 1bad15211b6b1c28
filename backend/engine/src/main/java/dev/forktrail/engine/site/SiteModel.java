package dev.forktrail.engine.site;

import java.util.List;
import java.util.Optional;

/**
 * One version of a site's configuration.
 *
 * @param timeZone an IANA name such as {@code Europe/Rome}
 * @param outline the edge of the floor that forklifts can reach; empty when unknown
 * @param survey scans at known places, from which fingerprints are made; may be empty
 */
public record SiteModel(
    String name,
    String timeZone,
    List<Point> outline,
    List<Obstacle> obstacles,
    List<Zone> zones,
    List<Reader> readers,
    List<Gate> gates,
    List<AccessPoint> accessPoints,
    List<Forklift> forklifts,
    List<SurveyScan> survey) {
  public static final SiteModel EMPTY = builder().build();

  public SiteModel {
    outline = List.copyOf(outline);
    obstacles = List.copyOf(obstacles);
    zones = List.copyOf(zones);
    readers = List.copyOf(readers);
    gates = List.copyOf(gates);
    accessPoints = List.copyOf(accessPoints);
    forklifts = List.copyOf(forklifts);
    survey = List.copyOf(survey);
  }

  public static SiteModelBuilder builder() {
    return new SiteModelBuilder();
  }

  public Optional<Zone> zone(String id) {
    return zones.stream().filter(zone -> zone.id().equals(id)).findFirst();
  }

  public Optional<Reader> reader(String id) {
    return readers.stream().filter(reader -> reader.id().equals(id)).findFirst();
  }

  public Optional<Gate> gate(String id) {
    return gates.stream().filter(gate -> gate.id().equals(id)).findFirst();
  }

  public Optional<Forklift> forklift(String id) {
    return forklifts.stream().filter(forklift -> forklift.id().equals(id)).findFirst();
  }
}
