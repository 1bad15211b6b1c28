package dev.forktrail.engine.handling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackHistory;
import dev.forktrail.engine.event.TrackState;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.OnboardReader;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A forklift that drives along the x axis, past a gate at x = 20, with a snapshot at every step.
 */
class FleetWatchTest {
  private static final Forklift FORKLIFT =
      new Forklift(
          "FL1", List.of("F1"), 2, 3, 1, new OnboardReader("R", List.of(), List.of(1), null), 2.0);
  private static final SiteModel SITE =
      SiteModel.builder()
          .forklifts(List.of(FORKLIFT))
          .gates(List.of(new Gate("G1", new Point(20, 0), 0, 4, "in", "out", "R1", List.of())))
          .build();

  private final List<Finding> findings = new ArrayList<>();
  private final List<ForkliftPosition> driven = new ArrayList<>();
  private final Map<String, Double> standingAtM = new TreeMap<>();
  private FleetWatch watch = configured();
  private double timeS;
  private double x;

  private static FleetWatch configured() {
    var fresh = new FleetWatch();
    fresh.configure(SITE);
    return fresh;
  }

  private void drive(double seconds, double speedMps, String... load) throws IOException {
    for (int step = 0; step < 2 * seconds; step++) {
      timeS += 0.5;
      x += speedMps / 2;
      // The heading points the wrong way, as it may after a long way in reverse.
      driven.add(new ForkliftPosition(timeS, "FL1", x, 0, 1, Math.PI, -speedMps, TrackState.GOOD));
      findings.addAll(watch.see(driven.get(driven.size() - 1)));
      List<TagRead> reads = new ArrayList<>();
      Stream.of(load).forEach(epc -> reads.add(read(epc, -45)));
      standingAtM.forEach(
          (epc, atM) -> {
            if (Math.abs(atM - x - 2) < 3) {
              reads.add(read(epc, -45 - 8 * Math.abs(atM - x - 2)));
            }
          });
      findings.addAll(watch.hear(FORKLIFT, reads, timeS));
      var bytes = new ByteArrayOutputStream();
      watch.writeTo(new DataOutputStream(bytes));
      watch = configured();
      watch.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    }
  }

  private TagRead read(String epc, double rssiDbm) {
    return new TagRead(timeS, 1, epc, rssiDbm, Double.NaN, Double.NaN, 0, 1);
  }

  private List<String> handlings() {
    return findings.stream()
        .filter(Handling.class::isInstance)
        .map(Handling.class::cast)
        .map(one -> one.kind() + " " + one.tags().get(0))
        .toList();
  }

  private void smooth() {
    findings.addAll(watch.see(new TrackHistory("FL1", driven)));
  }

  @Test
  void aStackIsToldFromPalletsThatItPassesAndLiesWhereTheForksWere() throws IOException {
    standingAtM.putAll(Map.of("PASSED", 8.0, "BESIDE", 15.0));
    drive(2, 0, "A", "B");
    drive(6, 2, "A", "B");
    drive(3, 0, "A", "B");
    standingAtM.putAll(Map.of("A", 14.0, "B", 14.0));
    drive(9, -1);
    smooth();

    assertThat(handlings())
        .containsExactly(
            "LOADED A", "LOADED B", "UNLOADED A", "UNLOADED B", "REFINED A", "REFINED B");
    assertThat(((Handling) findings.get(5)).forks().x()).isCloseTo(14, within(0.01));
  }

  @Test
  void aDropoutOnTheWayIsNoUnloading() throws IOException {
    drive(2, 0, "A");
    drive(10, 1, "A");
    drive(5, 1);
    drive(3, 1, "A");
    assertThat(handlings()).containsExactly("LOADED A");
  }

  @Test
  void waitingInFrontOfAPalletIsNoLoading() throws IOException {
    standingAtM.put("A", 6.0);
    drive(4, 1);
    drive(40, 0);
    drive(8, -1);
    assertThat(handlings()).isEmpty();
  }

  @Test
  void aPassThatNoGateReportedIsFoundOnce() throws IOException {
    drive(45, 1);
    smooth();
    smooth();
    assertThat(findings).containsExactly(new UnreadPass(20, "G1", "FL1", Action.IN));
  }

  @Test
  void aReportedPassIsNotUnread() throws IOException {
    drive(45, 1);
    watch.see(
        new Crossing(20, 17, 24, "G1", "FL1", List.of(), Action.IN, 1, 1, List.of(), List.of()));
    smooth();
    assertThat(findings).isEmpty();
  }

  @Test
  void aDepartureIsToldOnceAsSoonAsTheTrackIsSurelyOutside() throws IOException {
    drive(25, 1);
    drive(10, -1);
    assertThat(findings).containsExactly(new Departure(31, "G1", "FL1"));
  }

  @Test
  void nosingIntoTheDoorwayIsNoPass() throws IOException {
    drive(21, 1);
    drive(30, -1);
    smooth();
    assertThat(findings).isEmpty();
  }
}
