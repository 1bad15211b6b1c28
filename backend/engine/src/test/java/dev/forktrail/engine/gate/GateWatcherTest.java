package dev.forktrail.engine.gate;

import static dev.forktrail.engine.gate.Scene.drive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Antenna;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GateWatcherTest {
  private static final double WATERMARK_LAG_S = 0.4;
  private static final DoubleUnaryOperator IN = drive(0, -6, 12, 12);
  private static final DoubleUnaryOperator OUT = drive(0, 12, 12, -6);

  @Test
  void aCrossingTellsWhenAndHowFastAndLeavesOutAParkedPallet() {
    List<Crossing> crossings = loaded(1, IN, 12).pallet("BB", t -> 3, 0, 30).crossings();

    assertThat(told(crossings)).containsExactly("F1 IN [AA]");
    Crossing crossing = crossings.get(0);
    assertThat(crossing.timeS())
        .isCloseTo(4, within(0.5))
        .isBetween(crossing.startS(), crossing.endS());
    assertThat(crossing.speedMps()).isCloseTo(1.5, within(0.5));
    assertThat(crossing.reasons()).contains("1 other tag shared this motion");
    assertThat(crossing.reads()).extracting(TagRead::epc).containsOnly("F1A", "F1B", "AA");
  }

  @Test
  void abortedEntriesAndDriveBysAreNoCrossings() {
    assertThat(loaded(2, drive(0, -6, 6, 0, 8, 0, 14, -6), 14).crossings()).isEmpty();
    assertThat(loaded(3, drive(0, 9, 8, 1, 10, 1, 18, 9), 18).crossings()).isEmpty();
    assertThat(new Scene(4).tag("F1A", t -> 3, drive(0, -8, 10, 8), 2.6, 10).crossings()).isEmpty();
  }

  @Test
  void aStopInTheDoorwayGivesOneCrossing() {
    assertThat(told(loaded(5, drive(0, -6, 6, 0, 66, 0, 76, 12), 76).crossings()))
        .containsExactly("F1 IN [AA]");
  }

  @Test
  void aPalletOnAHandTruckCrossesWithoutAForklift() {
    assertThat(told(new Scene(6).pallet("AA", OUT, 0, 12).crossings()))
        .containsExactly("null OUT [AA]");
  }

  @Test
  void forkliftsThatMeetKeepTheirOwnLoads() {
    DoubleUnaryOperator in = drive(4, -6, 16, 12);
    Scene scene = loaded(7, in, 16).forklift("F2", OUT, 12).pallet("BB", OUT, -1.5, 12);

    assertThat(told(scene.crossings())).containsExactlyInAnyOrder("F1 IN [AA]", "F2 OUT [BB]");
  }

  @Test
  void aReaderWithoutPhaseStillTellsTheDirection() {
    List<TagRead> reads = withPhase(new Scene(8).forklift("F1", OUT, 12), phase -> Double.NaN);

    List<Crossing> crossings = Scene.watcher().accept("R", reads, 100);

    assertThat(told(crossings)).containsExactly("F1 OUT []");
    assertThat(crossings.get(0).speedMps()).isNaN();
  }

  @Test
  void aReaderWithTheOppositePhaseSignGivesTheSameCrossing() {
    GateWatcher watcher = new GateWatcher();
    watcher.configure(Scene.site(true, Antenna.overhead(1)));

    List<Crossing> crossings =
        watcher.accept("R", withPhase(loaded(9, IN, 12), p -> 2 * Math.PI - p), 100);

    assertThat(told(crossings)).containsExactly("F1 IN [AA]");
    assertThat(crossings.get(0).speedMps())
        .isEqualTo(loaded(9, IN, 12).crossings().get(0).speedMps());
  }

  @Test
  void anOppositePhaseSignThatNobodyConfiguredIsLearntAndNamed() throws IOException {
    GateWatcher watcher = Scene.watcher();
    for (int pass = 0; pass < 8; pass++) {
      boolean in = pass % 2 == 0;
      double fromS = 30 * pass;
      Scene scene = loaded(pass, drive(fromS, in ? -6 : 12, fromS + 12, in ? 12 : -6), fromS + 12);
      List<Crossing> crossings =
          watcher.accept("R", withPhase(scene, p -> 2 * Math.PI - p), fromS + 29);
      assertThat(told(crossings)).containsExactly(in ? "F1 IN [AA]" : "F1 OUT [AA]");
      assertThat(crossings.get(0).reasons()).anyMatch(reason -> reason.contains("phaseReversed"));
      watcher = restored(watcher);
    }
    // With the sign learnt, the phase alone is enough.
    Scene deaf = loaded(8, drive(300, -6, 312, 12), 312);
    List<TagRead> reads =
        deaf.reads().stream()
            .map(
                r ->
                    new TagRead(
                        r.timeS(), 1, r.epc(), Double.NaN, 2 * Math.PI - r.phaseRad(), 865.7, 1, 1))
            .toList();
    assertThat(told(watcher.accept("R", reads, 400))).containsExactly("F1 IN [AA]");
  }

  @Test
  void aReversingForkliftKeepsTheLoadThatTrailsIt() {
    Scene scene = new Scene(20).forklift("F1", IN, 12).pallet("AA", IN, -1.5, 12);
    assertThat(told(scene.crossings())).containsExactly("F1 IN [AA]");
  }

  @Test
  void aForkliftThatBacksOutAgainWithinEarshotCrossesTwice() {
    Scene scene = new Scene(21).forklift("F1", drive(0, -6, 7, 4.5, 13, 4.5, 20, -6), 20);
    assertThat(told(scene.crossings())).containsExactly("F1 IN []", "F1 OUT []");
  }

  @Test
  void forkliftsNoseToTailKeepTheirOwnLoads() {
    DoubleUnaryOperator behind = drive(3, -6, 15, 12);
    Scene scene = loaded(22, IN, 12).forklift("F2", behind, 15).pallet("BB", behind, 1.5, 15);
    assertThat(told(scene.crossings())).containsExactly("F1 IN [AA]", "F2 IN [BB]");
  }

  @Test
  void aFastLoadStaysWithItsForkliftInAMeeting() {
    DoubleUnaryOperator fast = drive(1, 12, 6.1, -6);
    Scene scene = loaded(23, IN, 12).forklift("F2", fast, 7).pallet("BB", fast, -1.5, 7);
    assertThat(told(scene.crossings())).containsExactlyInAnyOrder("F1 IN [AA]", "F2 OUT [BB]");
  }

  @Test
  void aHandTruckThatMeetsAForkliftIsNotItsLoad() {
    Scene scene = loaded(24, drive(6, -6, 18, 12), 18).pallet("BB", drive(0, 12, 18, -6), 0, 18);
    assertThat(told(scene.crossings())).containsExactlyInAnyOrder("F1 IN [AA]", "null OUT [BB]");
  }

  @Test
  void aLoadThatPokesThroughOnAnAbortedEntryDoesNotCross() {
    assertThat(loaded(25, drive(0, -6, 7, 1.2, 9, 1.2, 16, -6), 16).crossings()).isEmpty();
  }

  @Test
  void theOrderOfReadsAndRepeatsChangeNothing() {
    Scene scene = loaded(26, OUT, 12);
    List<TagRead> reads = new ArrayList<>(scene.reads());
    reads.addAll(scene.reads());
    Collections.shuffle(reads, new Random(1));
    assertThat(Scene.watcher().accept("R", reads, 100)).isNotEmpty().isEqualTo(scene.crossings());
  }

  @Test
  void thePhaseOfMergedReadsIsIgnored() {
    List<TagRead> merged =
        loaded(27, OUT, 12).reads().stream()
            .map(r -> new TagRead(r.timeS(), 1, r.epc(), r.rssiDbm(), 1, 865.7, 1, 3))
            .toList();
    assertThat(told(Scene.watcher().accept("R", merged, 100))).containsExactly("F1 OUT [AA]");
  }

  @Test
  void anUndecidedPassStaysOpenOverAPauseOfEightSeconds() {
    Scene scene = loaded(28, drive(0, -6, 5, 1, 13, 1, 21, 12), 21);
    GateWatcher watcher = Scene.watcher();
    assertThat(watcher.accept("R", scene.between(0, 5), 13)).isEmpty();
    List<Crossing> crossings = watcher.accept("R", scene.between(13, 21), 100);
    assertThat(told(crossings)).containsExactly("F1 IN [AA]");
    assertThat(crossings.get(0).reads().get(0).timeS()).isLessThan(5);
  }

  @Test
  void aForkliftThatStandsInTheDoorwayForAnHourTakesLittleMemory() throws IOException {
    Scene scene = loaded(29, drive(0, -6, 6, 0, 3600, 0, 3610, 12), 3610);
    GateWatcher watcher = Scene.watcher();
    assertThat(watcher.accept("R", scene.between(0, 3600), 3600)).isEmpty();
    assertThat(snapshot(watcher).length).isLessThan(200_000);
    assertThat(told(watcher.accept("R", scene.between(3600, 3610), 4000)))
        .containsExactly("F1 IN [AA]");
  }

  @Test
  void anAntennaThatLeansOutwardSwapsTheSides() {
    GateWatcher watcher = new GateWatcher();
    watcher.configure(Scene.site(false, new Antenna(1, Antenna.Mount.OVERHEAD, 4.5, -Math.PI / 6)));

    assertThat(told(watcher.accept("R", loaded(10, IN, 12).reads(), 100)))
        .containsExactly("F1 OUT [AA]");
  }

  @Test
  void readsOfAnotherReaderOrPortAreNotThisGates() {
    GateWatcher watcher = new GateWatcher();
    watcher.configure(Scene.site(false, Antenna.overhead(2)));

    assertThat(watcher.accept("R", loaded(11, IN, 12).reads(), 100)).isEmpty();
    assertThat(Scene.watcher().accept("S", loaded(11, IN, 12).reads(), 100)).isEmpty();
  }

  @Test
  void aClearVerdictComesWithinTwoSecondsOfTheLastReadAndNotBeforeTheWatermark() {
    List<TagRead> reads = loaded(12, IN, 12).reads();
    GateWatcher watcher = Scene.watcher();

    assertThat(watcher.accept("R", reads, 1)).isEmpty();
    assertThat(
            watcher.accept(
                "R", List.of(), reads.get(reads.size() - 1).timeS() + 2 - WATERMARK_LAG_S))
        .hasSize(1);
  }

  @Test
  void aTagParkedForAnHourTakesLittleMemory() throws IOException {
    GateWatcher watcher = Scene.watcher();

    assertThat(watcher.accept("R", new Scene(13).pallet("AA", t -> 2, 0, 3600).reads(), 3600))
        .isEmpty();
    assertThat(snapshot(watcher).length).isLessThan(20_000);
  }

  @Property(tries = 25, seed = "1")
  void directionAndLoadAreRightAtAnySpeed(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.4, max = 3.5) double mps,
      @ForAll boolean in) {
    double takesS = 20 / mps;
    DoubleUnaryOperator lane = in ? drive(0, -8, takesS, 12) : drive(0, 12, takesS, -8);

    assertThat(told(loaded(seed, lane, takesS).crossings()))
        .containsExactly(in ? "F1 IN [AA]" : "F1 OUT [AA]");
  }

  @Property(tries = 10, seed = "2")
  void snapshotsAndNewConfigurationsBetweenAnyBatchesChangeNothing(
      @ForAll long seed, @ForAll @DoubleRange(min = 2, max = 9) double batchS) throws IOException {
    Scene scene = loaded(seed, drive(0, -6, 4, 0, 7, 0, 15, 12), 15).pallet("BB", t -> 3, 0, 25);
    GateWatcher watcher = Scene.watcher();
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i * batchS < 40; i++) {
      crossings.addAll(
          watcher.accept("R", scene.between(i * batchS, (i + 1) * batchS), (i + 0.9) * batchS));
      watcher.configure(Scene.site(false, Antenna.overhead(1)));
      watcher = restored(watcher);
    }

    assertThat(crossings).isNotEmpty().isEqualTo(scene.crossings());
  }

  private static Scene loaded(long seed, DoubleUnaryOperator lane, double untilS) {
    return new Scene(seed).forklift("F1", lane, untilS).pallet("AA", lane, 1.5, untilS);
  }

  private static List<String> told(List<Crossing> crossings) {
    return crossings.stream().map(c -> c.forklift() + " " + c.action() + " " + c.tags()).toList();
  }

  private static List<TagRead> withPhase(Scene scene, DoubleUnaryOperator change) {
    return scene.reads().stream()
        .map(
            r ->
                new TagRead(
                    r.timeS(),
                    1,
                    r.epc(),
                    r.rssiDbm(),
                    change.applyAsDouble(r.phaseRad()),
                    Double.NaN,
                    0,
                    1))
        .toList();
  }

  private static GateWatcher restored(GateWatcher watcher) throws IOException {
    GateWatcher copy = Scene.watcher();
    copy.readFrom(new DataInputStream(new ByteArrayInputStream(snapshot(watcher))));
    return copy;
  }

  static byte[] snapshot(GateWatcher watcher) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    watcher.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
