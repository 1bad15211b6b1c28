package dev.forktrail.engine.conduct;

import static dev.forktrail.engine.conduct.Ride.pulse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.site.SafetySettings;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 40)
class JoltTest {
  private static Ride crash(long seed) {
    var ride = new Ride(seed);
    ride.aheadMps2 = pulse(10, 0.1, -28);
    return ride;
  }

  private static Ride braking(long seed, double rateMps2) {
    var ride = new Ride(seed);
    ride.aheadMps2 = pulse(10, 3 / rateMps2, -rateMps2);
    return ride;
  }

  @Property(seed = "6")
  void aCrashIsOneImpactAtItsPlace(@ForAll long seed, @ForAll boolean gyroscope) {
    Ride ride = crash(seed);
    ride.gyroscope = gyroscope;
    Bench bench = ride.play();
    assertThat(bench.kinds()).containsExactly(Incident.Kind.IMPACT);
    Incident impact = bench.incidents().get(0);
    assertThat(impact.timeS()).isBetween(10.0, 10.11);
    assertThat(impact.x()).isCloseTo(30, within(0.5));
    assertThat(impact.value()).isCloseTo(28, within(2.5));
    assertThat(impact.severity()).isEqualTo(Incident.Severity.WARNING);
  }

  @Property(seed = "6", tries = 5)
  void thresholdsAreSettings(@ForAll long seed) {
    var strict = new SafetySettings(null, null, null, null, 12.0, 6.0, null, null);
    assertThat(crash(seed).play(strict, false).incidents())
        .extracting(Incident::severity)
        .containsExactly(Incident.Severity.SEVERE);
    assertThat(braking(seed, 4).play(strict, false).kinds()).isEmpty();
  }

  @Property(seed = "6")
  void harshBrakingIsFoundForwardsAndBackwards(@ForAll long seed, @ForAll boolean reversing) {
    var ride = new Ride(seed);
    ride.startMps = reversing ? -3 : 3;
    ride.aheadMps2 = pulse(10, 0.75, reversing ? 4 : -4);
    Bench bench = ride.play();
    assertThat(bench.kinds()).containsExactly(Incident.Kind.HARSH_BRAKING);
    assertThat(bench.incidents().get(0).value()).isCloseTo(4, within(0.9));
  }

  @Property(seed = "6")
  void gentleBrakingAHardStartAndAFastTurnAreNothing(@ForAll long seed) {
    assertThat(braking(seed, 1.5).play().kinds()).isEmpty();
    var start = new Ride(seed);
    start.startMps = 0;
    start.aheadMps2 = pulse(10, 0.75, 4);
    assertThat(start.play().kinds()).isEmpty();
    var turn = new Ride(seed);
    turn.turnRadPerS = pulse(10, 1.3, 1.2);
    turn.aheadMps2 = pulse(10, 1.3, -1);
    assertThat(turn.play().kinds()).isEmpty();
  }

  @Property(seed = "6")
  void aBumpInTheFloorIsNothing(@ForAll long seed) {
    var ride = new Ride(seed);
    ride.upMps2 = pulse(10, 0.05, 45);
    ride.knockMps2 = pulse(10, 0.05, 25);
    assertThat(ride.play().kinds()).isEmpty();
  }

  @Property(seed = "6")
  void aPhoneSnatchedFromItsCradleAndBangedBackIsNothing(
      @ForAll long seed, @ForAll boolean gyroscope) {
    var ride = new Ride(seed);
    ride.gyroscope = gyroscope;
    ride.knockMps2 = t -> pulse(8, 0.1, 30).applyAsDouble(t) + pulse(15, 0.1, -30).applyAsDouble(t);
    ride.tipRadPerS =
        t -> pulse(8.2, 0.6, 2).applyAsDouble(t) + pulse(14.4, 0.6, -2).applyAsDouble(t);
    assertThat(ride.play().kinds()).isEmpty();
  }

  @Property(seed = "6")
  void aCrashIsFoundAfterThePhoneWasMountedAnew(@ForAll long seed) {
    Ride ride = crash(seed);
    ride.tipRadPerS = pulse(4, 1, 1.5);
    assertThat(ride.play().kinds()).containsExactly(Incident.Kind.IMPACT);
  }

  @Property(seed = "6", tries = 10)
  void restartsChangeNothing(@ForAll long seed) {
    for (Ride ride : List.of(crash(seed), braking(seed, 4))) {
      assertThat(ride.play(SafetySettings.USUAL, true).events)
          .hasSize(1)
          .isEqualTo(ride.play().events);
    }
  }

  @Property(seed = "6", tries = 10)
  void aBacklogBehindFreshDataGivesTheSameIncidents(@ForAll long seed) {
    for (Ride ride : List.of(crash(seed), braking(seed, 4))) {
      List<Incident> live = ride.play().incidents();
      var bench = new Bench(SafetySettings.USUAL);
      bench.accept(List.of(new MotionSample(600, 0, 0, 9.8, 0, 0, 0)));
      bench.see(Bench.at(600, 0, 1, 0));
      ride.batches.forEach(bench::accept);
      bench.see(new TrackHistory(Bench.FORKLIFT, ride.track.subList(0, 21)));
      bench.see(new TrackHistory(Bench.FORKLIFT, ride.track.subList(21, 40)));
      assertThat(bench.incidents()).hasSize(1).isEqualTo(live);
    }
  }

  @Property(seed = "6", tries = 10)
  void senselessSamplesDoNoHarm(@ForAll long seed) {
    Ride ride = crash(seed).record();
    var bench = new Bench(SafetySettings.USUAL);
    for (List<MotionSample> batch : ride.batches) {
      double timeS = batch.get(0).timeS();
      batch.add(0, new MotionSample(timeS, 3e38, 0, 0, Double.POSITIVE_INFINITY, 0, 0));
      batch.add(new MotionSample(Double.NaN, 50, 0, 0, 0, 0, 0));
      Collections.reverse(batch);
      bench.accept(batch);
    }
    bench.waitOut(20);
    assertThat(bench.kinds()).containsExactly(Incident.Kind.IMPACT);
  }
}
