package dev.forktrail.engine.health;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.HealthChanged;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A site with one of each device under watch, on a clock that the test turns. */
final class Ward {
  static final String BSSID = "02:00:00:00:00:01";
  static final SiteModel SITE =
      SiteModel.builder()
          .readers(List.of(new Reader("R1", "reader", 5084, null, false)))
          .gates(
              List.of(
                  new Gate(
                      "G1", new Point(0, 0), 0, 4, "a", "b", "R1", List.of(Antenna.overhead(1)))))
          .forklifts(List.of(new Forklift("FL1", List.of(), 2, 3, 1)))
          .accessPoints(List.of(new AccessPoint(BSSID, new Point(0, 0), 5)))
          .build();

  final List<HealthChanged> changes = new ArrayList<>();
  HealthWatch watch = new HealthWatch();
  double nowS = 1000;
  boolean readerIsUp = true;

  Ward() {
    watch.configure(SITE);
  }

  void pass(int seconds) {
    pass(seconds, () -> {});
  }

  void pass(int seconds, Runnable eachSecond) {
    for (int i = 0; i < seconds; i++) {
      nowS++;
      if (readerIsUp) {
        send(Source.reader("R1"), nowS);
      }
      eachSecond.run();
      watch.tick(nowS, List.of()).stream()
          .filter(HealthChanged.class::isInstance)
          .map(HealthChanged.class::cast)
          .forEach(changes::add);
    }
  }

  void send(Source source, double watermarkS, Observation... observations) {
    watch.hear(new ObservationBatch(source, "stream", 0, watermarkS, List.of(observations)));
  }

  void report(Trouble... troubles) {
    watch.take(
        new ReaderReport(
            nowS,
            "R1",
            "",
            Arrays.stream(troubles)
                .map(
                    trouble ->
                        new Symptom(
                            trouble == Trouble.ANTENNA_UNPLUGGED
                                ? Device.antenna("R1", 1)
                                : Device.reader("R1"),
                            trouble,
                            "a test"))
                .toList()));
  }

  void cross() {
    watch.see(
        new Crossing(
            nowS, nowS, nowS, "G1", "FL1", List.of(), Action.IN, 1, 1, List.of(), List.of()));
  }

  void restart() throws IOException {
    var bytes = new ByteArrayOutputStream();
    watch.writeTo(new DataOutputStream(bytes));
    watch = new HealthWatch();
    watch.configure(SITE);
    watch.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
  }

  /** What the feed would show. */
  List<String> story() {
    return changes.stream()
        .filter(change -> change.phase() != HealthChanged.Phase.UPDATED)
        .map(change -> change.problem().symptom().trouble() + " " + change.phase())
        .toList();
  }
}
