package dev.forktrail.engine.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a site model from the parts that are known; the others stay empty. */
public final class SiteModelBuilder {
  private String name = "Site";
  private String timeZone = "UTC";
  private List<Point> outline = List.of();
  private List<Obstacle> obstacles = List.of();
  private List<Zone> zones = List.of();
  private List<Reader> readers = List.of();
  private List<Gate> gates = List.of();
  private List<AccessPoint> accessPoints = List.of();
  private List<Forklift> forklifts = List.of();
  private List<ReferenceTag> referenceTags = List.of();
  private List<SurveyScan> survey = List.of();

  private List<Slot> slots = List.of();
  private @Nullable Gs1Numbers gs1;
  private @Nullable SafetySettings safety;
  private @Nullable FloorPlan floorPlan;
  private List<Shift> shifts = List.of();

  SiteModelBuilder() {}

  SiteModelBuilder(SiteModel from) {
    name = from.name();
    timeZone = from.timeZone();
    outline = from.outline();
    obstacles = from.obstacles();
    zones = from.zones();
    readers = from.readers();
    gates = from.gates();
    accessPoints = from.accessPoints();
    forklifts = from.forklifts();
    referenceTags = from.referenceTags();
    survey = from.survey();
    slots = from.slots();
    gs1 = from.gs1();
    safety = from.safety();
    floorPlan = from.floorPlan();
    shifts = from.shifts();
  }

  public SiteModelBuilder name(String value) {
    name = value;
    return this;
  }

  public SiteModelBuilder timeZone(String value) {
    timeZone = value;
    return this;
  }

  public SiteModelBuilder outline(List<Point> value) {
    outline = value;
    return this;
  }

  public SiteModelBuilder obstacles(List<Obstacle> value) {
    obstacles = value;
    return this;
  }

  public SiteModelBuilder zones(List<Zone> value) {
    zones = value;
    return this;
  }

  public SiteModelBuilder readers(List<Reader> value) {
    readers = value;
    return this;
  }

  public SiteModelBuilder gates(List<Gate> value) {
    gates = value;
    return this;
  }

  public SiteModelBuilder accessPoints(List<AccessPoint> value) {
    accessPoints = value;
    return this;
  }

  public SiteModelBuilder forklifts(List<Forklift> value) {
    forklifts = value;
    return this;
  }

  public SiteModelBuilder referenceTags(List<ReferenceTag> value) {
    referenceTags = value;
    return this;
  }

  public SiteModelBuilder survey(List<SurveyScan> value) {
    survey = value;
    return this;
  }

  public SiteModelBuilder slots(List<Slot> value) {
    slots = value;
    return this;
  }

  public SiteModelBuilder gs1(Gs1Numbers value) {
    gs1 = value;
    return this;
  }

  public SiteModelBuilder safety(SafetySettings value) {
    safety = value;
    return this;
  }

  public SiteModelBuilder floorPlan(@Nullable FloorPlan value) {
    floorPlan = value;
    return this;
  }

  public SiteModelBuilder shifts(List<Shift> value) {
    shifts = value;
    return this;
  }

  public SiteModel build() {
    return new SiteModel(
        name,
        timeZone,
        outline,
        obstacles,
        zones,
        readers,
        gates,
        accessPoints,
        forklifts,
        referenceTags,
        survey,
        slots,
        gs1,
        safety,
        floorPlan,
        shifts);
  }
}
