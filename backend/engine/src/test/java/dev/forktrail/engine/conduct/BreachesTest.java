package dev.forktrail.engine.conduct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.OngoingIncidents;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SafetySettings;
import dev.forktrail.engine.site.SiteCheck;
import dev.forktrail.engine.site.SiteFault;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import dev.forktrail.engine.site.Zone;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BreachesTest {
  private static final Zone CLOSED = zone("closed", null, Zone.Access.FORBIDDEN);
  private static final Zone SLOW = zone("slow", 1.5, null);

  private double nowS;

  private static Zone zone(String id, Double limitMps, Zone.Access access) {
    var outline =
        List.of(new Point(10, -9), new Point(30, -9), new Point(30, 19), new Point(10, 19));
    return new Zone(id, id, Zone.Kind.TRAFFIC, outline, limitMps, access);
  }

  private void stay(Bench bench, double seconds, double x, double accuracyM, double speedMps) {
    for (int i = 0; i < 2 * seconds; i++) {
      nowS += 0.5;
      bench.see(Bench.at(nowS, x, accuracyM, speedMps));
    }
  }

  @Test
  void eachEntryIsOneIncidentThatStandsUntilTheForkliftHasLeft() {
    var bench = new Bench(SafetySettings.USUAL, CLOSED, zone("walk", null, Zone.Access.PEDESTRIAN));
    stay(bench, 5, 15, 1, 0);
    assertThat(bench.incidents())
        .extracting(Incident::kind, Incident::zone, Incident::timeS)
        .containsExactly(
            tuple(Incident.Kind.FORBIDDEN_ZONE, "closed", 0.5),
            tuple(Incident.Kind.PEDESTRIAN_ZONE, "walk", 0.5));
    assertThat(bench.events).endsWith(new OngoingIncidents(5, Bench.FORKLIFT, bench.incidents()));
    stay(bench, 5, 5, 1, 0);
    assertThat(bench.events).allMatch(event -> event.timeS() < 7);
    stay(bench, 5, 15, 1, 0);
    assertThat(bench.incidents()).hasSize(4);
  }

  @Test
  void aVagueTrackOrOneStrayPositionAccusesNobody() {
    var bench = new Bench(SafetySettings.USUAL, CLOSED);
    stay(bench, 5, 11, 4, 0);
    stay(bench, 0.5, 15, 1, 0);
    stay(bench, 5, 5, 1, 0);
    assertThat(bench.events).isEmpty();
    stay(bench, 5, 11, 1, 0);
    assertThat(bench.incidents()).hasSize(1);
  }

  @Test
  void aTrackThatIsLostAndFoundInsideEntersOnce() {
    var bench = new Bench(SafetySettings.USUAL, CLOSED);
    stay(bench, 2, 15, 1, 0);
    bench.see(new ForkliftPosition(9, Bench.FORKLIFT, -90, 5, 20, 0, 0, TrackState.LOST));
    nowS += 60;
    stay(bench, 2, 15, 1, 0);
    assertThat(bench.incidents()).hasSize(1);
  }

  @Property(seed = "6", tries = 100)
  void aForkliftParkedNearABorderNeverFlaps(@ForAll long seed) {
    var random = new Random(seed);
    double radiusM = random.nextDouble(0.1, 5);
    double x = 9.4 + radiusM * random.nextDouble(-2, 2);
    var bench = new Bench(SafetySettings.USUAL, CLOSED);
    for (int half = 0; half < 1200; half++) {
      stay(bench, 0.5, x + random.nextGaussian() * radiusM / 2.45, radiusM, 0);
    }
    assertThat(bench.incidents())
        .hasSizeBetween(x > 9.4 + radiusM ? 1 : 0, x < 9.4 - radiusM ? 0 : 1);
  }

  @Test
  void theLowestLimitCountsAndASpeedAroundItIsOneIncident() {
    var site = new SafetySettings(null, null, null, null, null, null, 3.0, null);
    var bench = new Bench(site, SLOW, zone("wide", 2.0, null));
    stay(bench, 5, 0, 1, 3.2);
    stay(bench, 1, 20, 1, 2.5);
    stay(bench, 5, 20, 1, 1.7);
    assertThat(bench.events).isEmpty();
    for (int i = 0; i < 5; i++) {
      stay(bench, 2, 20, 1, -2);
      stay(bench, 1, 20, 1, -1.4);
    }
    stay(bench, 3, 20, 1, 1);
    stay(bench, 3, 0, 1, 5);
    assertThat(bench.incidents())
        .extracting(Incident::zone, Incident::value, Incident::limit, Incident::severity)
        .containsExactly(
            tuple("slow", 2.0, 1.5, Incident.Severity.WARNING),
            tuple(null, 5.0, 3.0, Incident.Severity.SEVERE));
  }

  @Property(seed = "6", tries = 20)
  void restartsChangeNothing(@ForAll long seed) {
    var random = new Random(seed);
    var steady = new Bench(SafetySettings.USUAL, CLOSED, SLOW);
    var restarted = new Bench(SafetySettings.USUAL, CLOSED, SLOW);
    for (int half = 0; half < 120; half++) {
      double x = 10 + 8 * Math.sin(half / 8.0) + random.nextGaussian();
      var position = Bench.at(half / 2.0, x, 2, random.nextDouble(1, 4));
      steady.see(position);
      restarted.see(position);
      restarted.restart();
    }
    assertThat(restarted.events).isNotEmpty().isEqualTo(steady.events);
  }

  @Test
  void faultyRulesAreNamed() {
    SiteModel site =
        SiteModel.builder()
            .zones(
                List.of(
                    zone("fast", 15.0, null),
                    zone("idle", null, null),
                    new Zone("far", "Far", Zone.Kind.DOCK, List.of(), null, Zone.Access.FORBIDDEN)))
            .slots(List.of(new Slot("A", "fast", new Point(15, 5), 1)))
            .safety(new SafetySettings(null, null, null, null, 2.0, 0.3, 0.0, -1.0))
            .build();
    assertThat(SiteCheck.faultsOf(site))
        .extracting(SiteFault::pointer)
        .containsExactlyInAnyOrder(
            "/zones/0/speedLimitMps",
            "/zones/1/kind",
            "/zones/2/outline",
            "/slots/0/zone",
            "/safety/impactMps2",
            "/safety/harshBrakingMps2",
            "/safety/speedLimitMps",
            "/safety/speedToleranceMps");
  }
}
