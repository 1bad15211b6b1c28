package dev.forktrail.engine.site;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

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
    List<ReferenceTag> referenceTags,
    List<SurveyScan> survey,
    List<Slot> slots,
    @Nullable Gs1Numbers gs1,
    @Nullable SafetySettings safety,
    @Nullable FloorPlan floorPlan,
    List<Shift> shifts) {
  public static final SiteModel EMPTY = builder().build();

  public SiteModel {
    outline = List.copyOf(outline);
    obstacles = List.copyOf(obstacles);
    zones = List.copyOf(zones);
    readers = List.copyOf(readers);
    gates = List.copyOf(gates);
    accessPoints = List.copyOf(accessPoints);
    forklifts = List.copyOf(forklifts);
    referenceTags = List.copyOf(referenceTags);
    survey = List.copyOf(survey);
    slots = List.copyOf(slots);
    shifts = List.copyOf(shifts);
  }

  public static SiteModelBuilder builder() {
    return new SiteModelBuilder();
  }

  /** A builder that starts from this version. */
  public SiteModelBuilder toBuilder() {
    return new SiteModelBuilder(this);
  }

  public SiteModel withSlots(List<Slot> newSlots) {
    return toBuilder().slots(newSlots).build();
  }

  /** The site's shifts, or else three usual ones, in the order in which they start. */
  public List<Shift> workShifts() {
    return shifts.isEmpty()
        ? Shift.USUAL
        : shifts.stream().sorted(Comparator.comparing(Shift::start)).toList();
  }

  public Optional<Zone> zone(String id) {
    return zones.stream().filter(zone -> zone.id().equals(id)).findFirst();
  }

  public Optional<Reader> reader(String id) {
    return readers.stream().filter(reader -> reader.id().equals(id)).findFirst();
  }

  /** Empty while the gate is only drawn. */
  public Optional<Reader> readerOf(Gate gate) {
    return Optional.ofNullable(gate.reader()).flatMap(this::reader);
  }

  /** The ports of a reader that gates or a forklift have antennas on. */
  public Set<Integer> antennaPorts(String readerId) {
    Set<Integer> ports = new TreeSet<>();
    gates.stream()
        .filter(gate -> readerId.equals(gate.reader()))
        .forEach(gate -> gate.antennas().forEach(antenna -> ports.add(antenna.port())));
    for (Forklift forklift : forklifts) {
      OnboardReader reader = forklift.reader();
      if (reader != null && reader.id().equals(readerId)) {
        ports.addAll(reader.floorPorts());
        ports.addAll(reader.forkPorts());
      }
    }
    return ports;
  }

  public Optional<Gate> gate(String id) {
    return gates.stream().filter(gate -> gate.id().equals(id)).findFirst();
  }

  public Optional<Forklift> forklift(String id) {
    return forklifts.stream().filter(forklift -> forklift.id().equals(id)).findFirst();
  }
}
