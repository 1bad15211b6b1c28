package dev.forktrail.engine.gate;

import static dev.forktrail.engine.gate.Scene.drive;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
  private static final DoubleUnaryOperator IN = drive(0, -6, 12, 12);
  private static final Scene NEAR = new Scene(1).forklift("F1", IN, 12).pallet("AA", IN, 1.5, 12);
  private static final Scene BESIDE =
      new Scene(2).tag("F1A", IN, t -> 2, 2.6, 12).tag("F1B", IN, t -> 1.5, 2.2, 12);

  @Test
  void gatesThatAreNoNeighboursEachReportWhatTheyHear() throws IOException {
    assertThat(play(List.of(), BESIDE, NEAR))
        .extracting(Crossing::gate)
        .containsExactlyInAnyOrder("A", "B");
  }

  @Test
  void neighboursMakeOneCrossingAtTheGateThatHeardItBestWhicheverNamesTheOther()
      throws IOException {
    assertThat(play(List.of("B"), NEAR, BESIDE)).extracting(Crossing::gate).containsExactly("A");
    List<Crossing> crossings = play(List.of("B"), BESIDE, NEAR);
    assertThat(crossings).extracting(Crossing::gate).containsExactly("B");
    assertThat(crossings.get(0).tags()).containsExactly("AA");
    assertThat(crossings.get(0).reasons()).contains("Gate A heard this pass too, but less well");
  }

  @Test
  void twoForkliftsSideBySideMakeTwoCrossings() throws IOException {
    assertThat(play(List.of("B"), NEAR, new Scene(3).forklift("F2", IN, 12)))
        .extracting(Crossing::forklift)
        .containsExactlyInAnyOrder("F1", "F2");
  }

  @Test
  void aNeighbourThatIsDownHoldsNothingUpAndRepeatsNothingLater() {
    GateWatcher watcher = watcher(List.of("B"));
    assertThat(watcher.accept("RA", NEAR.reads(), 15)).hasSize(1);
    assertThat(watcher.accept("RB", BESIDE.reads(), 100)).isEmpty();
  }

  /** Feeds both readers in turn, with a restart from a snapshot after every batch. */
  private static List<Crossing> play(List<String> neighboursOfA, Scene atA, Scene atB)
      throws IOException {
    List<Crossing> crossings = new ArrayList<>();
    GateWatcher watcher = watcher(neighboursOfA);
    for (int batch = 0; batch < 60; batch++) {
      double fromS = (batch - batch % 2) * 0.25;
      List<TagRead> reads = (batch % 2 == 0 ? atA : atB).between(fromS, fromS + 0.5);
      crossings.addAll(watcher.accept(batch % 2 == 0 ? "RA" : "RB", reads, fromS + 0.5));
      byte[] saved = GateWatcherTest.snapshot(watcher);
      watcher = watcher(neighboursOfA);
      watcher.readFrom(new DataInputStream(new ByteArrayInputStream(saved)));
    }
    return crossings;
  }

  private static GateWatcher watcher(List<String> neighboursOfA) {
    List<Antenna> antennas = List.of(Antenna.overhead(1));
    GateWatcher watcher = new GateWatcher();
    watcher.configure(
        SiteModel.builder()
            .forklifts(Scene.site(false, Antenna.overhead(1)).forklifts())
            .gates(
                List.of(
                    new Gate(
                        "A", new Point(0, 0), 0, 4, "in", "out", "RA", antennas, neighboursOfA),
                    new Gate("B", new Point(0, 4), 0, 4, "in", "out", "RB", antennas)))
            .build());
    return watcher;
  }
}
