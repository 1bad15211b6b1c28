package dev.forktrail.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.pallet.MemoryPalletStore;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Two hours of all that could pile up: ever new tags, networks and connections, lost batches, stock
 * that never leaves a gate, and two forklifts that keep meeting.
 */
class BoundedStateTest {
  private static final double START_S = 1.78e9;
  private static final int HALF_HOUR_S = 1800;
  private static final double LAP_S = 60;
  private static final List<AccessPoint> POINTS =
      List.of(point(1, -20, -20), point(2, 20, -20), point(3, 20, 20), point(4, -20, 20));

  private final SiteEngine engine = SiteEngine.standard(new MemoryPalletStore());
  private final Random random = new Random(1);
  private final Set<Class<? extends Event>> told = new HashSet<>();
  private int second;

  private static AccessPoint point(int number, double x, double y) {
    return new AccessPoint("02:00:00:00:00:0" + number, new Point(x, y), 2);
  }

  @Test
  void theSnapshotStopsGrowing() {
    var gate =
        new Gate("G", new Point(0, 30), 0, 4, "in", "out", "R", List.of(Antenna.overhead(1)));
    engine.configure(
        SiteModel.builder()
            .readers(List.of(new Reader("R", "reader", 5084, null, false)))
            .gates(List.of(gate))
            .accessPoints(POINTS)
            .forklifts(
                List.of(
                    new Forklift("FL1", List.of(), 2, 3, 1.2),
                    new Forklift("FL2", List.of(), 2, 3, 1.2)))
            .build());

    runHalfAnHour();
    double earlyBytes = runHalfAnHour();
    runHalfAnHour();
    double lateBytes = runHalfAnHour();

    assertThat(told).contains(ForkliftPosition.class, TrackHistory.class, NearMiss.class);
    // One byte kept for each second would break this.
    assertThat(lateBytes - earlyBytes).isLessThan(2 * HALF_HOUR_S);
  }

  /** Returns the snapshot's mean size. */
  private double runHalfAnHour() {
    List<Integer> sizes = new ArrayList<>();
    for (int end = second + HALF_HOUR_S; second < end; second++) {
      double nowS = START_S + second;
      double lapRad = 2 * Math.PI * second / LAP_S;
      range("FL1", nowS, 15 * Math.sin(lapRad), 0);
      range("FL2", nowS, 0, 15 * Math.sin(lapRad + 0.25));
      List<Observation> reads = List.of(read("STOCK", nowS), read("STRAY" + second, nowS));
      apply(
          new ObservationBatch(Source.reader("R"), "link" + second / 10, second % 10, nowS, reads));
      apply(new Tick(nowS));
      if (second % 7 == 0) {
        sizes.add(engine.snapshot().length);
      }
    }
    return sizes.stream().mapToInt(size -> size).average().orElseThrow();
  }

  private void range(String forklift, double nowS, double x, double y) {
    List<Observation> heard = new ArrayList<>(List.of(new Scan(nowS, "passer-by " + second, -70)));
    for (AccessPoint point : POINTS) {
      double rangeM = point.position().distanceTo(new Point(x, y)) + 0.2 * random.nextGaussian();
      heard.add(new Range(nowS, point.bssid(), rangeM, 0.1, -60));
    }
    // Every other sequence number never arrives.
    apply(new ObservationBatch(Source.phone(forklift), "boot", 2L * second, nowS, heard));
  }

  private TagRead read(String epc, double timeS) {
    return new TagRead(timeS, 1, epc, -60 + 0.5 * random.nextInt(3), 1, 865.7, 1, 1);
  }

  private void apply(JournalEntry entry) {
    engine.apply(entry).forEach(event -> told.add(event.getClass()));
  }
}
