package dev.forktrail.service.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.site.Point;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CountTest {
  /** Stands for a minute, drives 120 m east in the next, and stands again. */
  private static double oneTrip(double timeS) {
    return 2 * Math.max(0, Math.min(60, timeS - 60));
  }

  private static List<Motion.Fix> track(
      int seconds, DoubleUnaryOperator x, double noiseM, long seed) {
    Random random = new Random(seed);
    return IntStream.rangeClosed(0, 2 * seconds)
        .mapToObj(
            i ->
                new Motion.Fix(
                    i / 2.0,
                    new Point(
                        x.applyAsDouble(i / 2.0) + noiseM * random.nextGaussian(),
                        2 + noiseM * random.nextGaussian()),
                    2.5 * noiseM))
        .toList();
  }

  @Test
  void aTripIsSplitWhereItsLoadChanges() {
    assertThat(Count.of(track(180, CountTest::oneTrip, 0, 0), timeS -> timeS > 75, 0, 180).usage())
        .isEqualTo(new Usage(90, 30, 45, 15, 120));
  }

  @Property(tries = 30, seed = "1")
  void aParkedForkliftsJitterIsNoDistance(
      @ForAll long seed, @ForAll @DoubleRange(max = 0.25) double noiseM) {
    assertThat(Count.of(track(900, timeS -> 5, noiseM, seed), timeS -> false, 0, 900).usage())
        .isEqualTo(new Usage(0, 0, 0, 0, 900));
  }

  @Property(tries = 30, seed = "1")
  void stretchesAddUpWhereverTheyAreCut(
      @ForAll long seed, @ForAll @DoubleRange(max = 180) double cutS) {
    var track = track(180, CountTest::oneTrip, 0.1, seed);
    Usage sum =
        Count.of(track, timeS -> false, 0, cutS)
            .usage()
            .plus(Count.of(track, timeS -> false, cutS, 180).usage());
    assertThat(sum.trackedS()).isCloseTo(180, within(1e-6));
    assertThat(sum.emptyM()).isCloseTo(120, within(4.0));
    assertThat(sum.emptyS()).isCloseTo(60, within(5.0));
  }

  @Test
  void gapsAndJumpsCountAsNothing() {
    var track =
        track(180, timeS -> timeS < 30 ? 0 : 100, 0, 0).stream()
            .filter(fix -> fix.timeS() <= 100 || fix.timeS() >= 160)
            .toList();
    assertThat(Count.of(track, timeS -> false, 0, 180).usage())
        .isEqualTo(new Usage(0, 0, 0, 0, 119.5));
  }

  @Test
  void drivingToAndFroCountsBothWays() {
    var track = track(200, timeS -> 2 * Math.abs(timeS % 20 - 10), 0, 0);
    assertThat(Count.of(track, timeS -> false, 0, 200).usage())
        .isEqualTo(new Usage(0, 400, 0, 200, 0));
  }

  @Property(tries = 20, seed = "1")
  void storedLegsTakeBackExactlyWhatTheyAdded(@ForAll long seed) {
    List<Leg> legs =
        Count.of(track(180, CountTest::oneTrip, 0.2, seed), timeS -> timeS > 75, 0, 180).legs();
    Cells cells = new Cells();
    cells.add(legs, 1);
    assertThat(cells.list()).anyMatch(cell -> cell.x() == 50 && cell.y() == 2);
    cells.add(Leg.decode(Leg.encode(legs)), -1);
    assertThat(cells.encode()).isEmpty();
  }
}
