package dev.forktrail.engine.health;

import dev.forktrail.engine.event.AccessPointChanged;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Keeps the tracker's complaints about access points until it takes them back. */
final class AccessPointWatch implements Snapshotted {
  private final Map<String, Symptom> complaints = new TreeMap<>();

  /** The tracker gives a moved access point a clean record, and says nothing of it. */
  void reconfigure(List<AccessPoint> before, List<AccessPoint> after) {
    Set<AccessPoint> kept = new HashSet<>(after);
    before.stream()
        .filter(point -> !kept.contains(point))
        .forEach(point -> complaints.remove(point.bssid()));
  }

  void see(AccessPointChanged change) {
    Device device = Device.accessPoint(change.bssid());
    switch (change.health()) {
      case OK -> complaints.remove(change.bssid());
      case SILENT ->
          complain(
              new Symptom(
                  device,
                  Trouble.ACCESS_POINT_SILENT,
                  "Forklifts right by it get no range from it"));
      case MISPLACED ->
          complain(
              new Symptom(
                  device,
                  Trouble.ACCESS_POINT_MISPLACED,
                  "Its ranges do not fit its place, so it is left out until they do"));
    }
  }

  void complain(Symptom symptom) {
    complaints.put(symptom.device().id(), symptom);
  }

  void addSymptoms(List<Symptom> symptoms) {
    symptoms.addAll(complaints.values());
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(complaints.size());
    for (Symptom symptom : complaints.values()) {
      symptom.writeTo(out);
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      complain(Symptom.read(in));
    }
  }
}
