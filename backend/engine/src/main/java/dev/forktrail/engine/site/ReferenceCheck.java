package dev.forktrail.engine.site;

import dev.forktrail.engine.gs1.Epc;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The part of the site check for reference tags, and for the forklifts' readers that see them. */
final class ReferenceCheck {
  private final Faults faults;
  private final Set<String> readers;
  private final Set<String> readersOfGates;

  ReferenceCheck(SiteModel site, Faults faults) {
    this.faults = faults;
    readers = site.readers().stream().map(Reader::id).collect(Collectors.toSet());
    readersOfGates =
        site.gates().stream()
            .map(Gate::reader)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
  }

  void tag(ReferenceTag tag, String at) {
    faults.require(Epc.isHex(tag.epc()), at + "/epc", Epc.complaint(tag.epc()));
    faults.unique("Tag", tag.epc(), at + "/epc");
    faults.point(tag.position(), at + "/position");
    faults.between(tag.radiusM(), 0.05, 20, at + "/radiusM");
  }

  void readerOf(Forklift forklift, String forkliftAt) {
    OnboardReader reader = forklift.reader();
    if (reader == null) {
      return;
    }
    String at = forkliftAt + "/reader";
    String id = reader.id();
    faults.require(readers.contains(id), at + "/id", "There is no reader '" + id + "'");
    faults.require(
        !readersOfGates.contains(id),
        at + "/id",
        "Reader '" + id + "' watches a gate, so it cannot ride on a forklift");
    faults.unique("A forklift's reader", id, at + "/id");
    faults.require(
        !reader.floorPorts().isEmpty() || !reader.forkPorts().isEmpty(),
        at,
        "A forklift's reader needs floorPorts, forkPorts or both");
    ports(forklift, reader.floorPorts(), at + "/floorPorts");
    ports(forklift, reader.forkPorts(), at + "/forkPorts");
    if (reader.floorOffsetM() != null) {
      faults.between(reader.floorOffsetM(), 0, 20, at + "/floorOffsetM");
    }
  }

  private void ports(Forklift forklift, List<Integer> ports, String at) {
    faults.each(
        ports,
        at,
        (port, portAt) -> {
          faults.between(port, 1, 65_535, portAt);
          faults.unique("Forklift antenna", forklift.id() + " port " + port, portAt);
        });
  }
}
