package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A watch over one forklift, 1.2 m wide, and all that it has said. */
final class Bench {
  static final String FORKLIFT = "FL1";

  final List<Event> events = new ArrayList<>();
  private final SiteModel site;
  private ConductWatch watch = new ConductWatch();

  Bench(SafetySettings settings, Zone... zones) {
    site =
        SiteModel.builder()
            .forklifts(List.of(new Forklift(FORKLIFT, List.of(), 2, 2.4, 1.2)))
            .zones(List.of(zones))
            .safety(settings)
            .build();
    watch.configure(site);
  }

  static ForkliftPosition at(double timeS, double x, double accuracyM, double speedMps) {
    return new ForkliftPosition(timeS, FORKLIFT, x, 5, accuracyM, 0, speedMps, TrackState.GOOD);
  }

  void see(Event event) {
    events.addAll(watch.see(event));
  }

  void accept(List<? extends Observation> observations) {
    events.addAll(watch.accept(FORKLIFT, List.copyOf(observations)));
  }

  void waitOut(double fromS) {
    events.addAll(watch.tick(fromS));
    events.addAll(watch.tick(fromS + 15));
  }

  void restart() {
    try {
      var bytes = new ByteArrayOutputStream();
      watch.writeTo(new DataOutputStream(bytes));
      watch = new ConductWatch();
      watch.configure(site);
      watch.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<Incident> incidents() {
    return events.stream().filter(Incident.class::isInstance).map(Incident.class::cast).toList();
  }

  List<Incident.Kind> kinds() {
    return incidents().stream().map(Incident::kind).toList();
  }
}
