package dev.forktrail.engine.photocell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.engine.event.PassJudged;
import dev.forktrail.engine.event.PassJudged.Outcome;
import dev.forktrail.engine.health.Symptom;
import dev.forktrail.engine.health.Trouble;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PhotocellWatchTest {
  private static final int OUTSIDE = 3;
  private static final int INSIDE = 1;

  /** Beams 1 m apart, and what the gate says of those who break them. */
  private static final class Lane {
    final List<Observation> inputs = new ArrayList<>();
    final List<Crossing> crossings = new ArrayList<>();
    final List<Outcome> outcomes = new ArrayList<>();
    final SiteModel site;
    final boolean blockedHigh;
    PhotocellWatch watch = new PhotocellWatch();
    String stream = "first";
    double nowS;

    Lane(boolean blockedHigh) {
      this.blockedHigh = blockedHigh;
      var gate =
          new Gate(
              "G1",
              new Point(0, 0),
              0,
              4,
              "a",
              "b",
              "R1",
              List.of(),
              List.of(),
              null,
              new Photocells(OUTSIDE, INSIDE, blockedHigh));
      site = SiteModel.builder().gates(List.of(gate)).build();
      watch.configure(site);
    }

    void block(int port, double fromS, double toS) {
      inputs.add(new InputChange(fromS, port, blockedHigh));
      inputs.add(new InputChange(toS, port, !blockedHigh));
    }

    void through(double timeS, boolean in, double lengthM, double speedMps) {
      block(in ? OUTSIDE : INSIDE, timeS, timeS + lengthM / speedMps);
      block(in ? INSIDE : OUTSIDE, timeS + 1 / speedMps, timeS + (lengthM + 1) / speedMps);
    }

    void say(double timeS, Action action, String forklift, double lateS) {
      crossings.add(
          new Crossing(
              timeS,
              timeS,
              timeS + lateS,
              "G1",
              forklift,
              List.of(),
              action,
              1,
              1,
              List.of(),
              List.of()));
    }

    void runUntil(double endS, double batchS, Random disorder, boolean restarting)
        throws IOException {
      while (nowS < endS) {
        double fromS = nowS;
        double toS = fromS + batchS;
        nowS = toS;
        var due =
            new ArrayList<>(
                inputs.stream()
                    .filter(input -> input.timeS() > fromS && input.timeS() <= toS)
                    .toList());
        Collections.shuffle(due, disorder);
        watch
            .accept(
                new ObservationBatch(Source.reader("R1"), stream, 0, toS, due),
                crossings.stream()
                    .filter(each -> each.endS() > fromS && each.endS() <= toS)
                    .toList())
            .stream()
            .map(PassJudged::outcome)
            .forEach(outcomes::add);
        if (restarting) {
          var bytes = new ByteArrayOutputStream();
          watch.writeTo(new DataOutputStream(bytes));
          watch = new PhotocellWatch();
          watch.configure(site);
          watch.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        }
      }
    }

    List<Outcome> until(double endS) throws IOException {
      runUntil(endS, 0.5, new Random(1), false);
      return outcomes;
    }
  }

  @Property(seed = "1", tries = 100)
  void anyTrafficIsScoredAsItHappenedHoweverItIsBatchedOrRestarted(
      @ForAll long seed, @ForAll boolean restarting) throws IOException {
    var random = new Random(seed);
    var lane = new Lane(random.nextBoolean());
    List<Outcome> truth = new ArrayList<>();
    double timeS = 20;
    for (int i = 0; i < 20; i++, timeS += 25 + random.nextInt(20)) {
      boolean in = random.nextBoolean();
      double speedMps = 0.5 + 4.5 * random.nextDouble();
      int what = random.nextInt(3);
      if (what == 0) {
        lane.through(timeS, in, 2.5 + random.nextDouble(), speedMps);
      } else if (what == 1) {
        lane.through(timeS, in, 0.4, 1.4);
      } else {
        lane.block(in ? OUTSIDE : INSIDE, timeS, timeS + 6);
        lane.block(in ? INSIDE : OUTSIDE, timeS + 1, timeS + 5);
      }
      Action said = random.nextInt(4) == 0 ? null : List.of(Action.values()).get(random.nextInt(3));
      if (said != null) {
        lane.say(timeS + 1 + random.nextDouble(), said, "FL1", 1 + random.nextInt(120));
      }
      if (what == 0) {
        truth.add(
            said == null
                ? Outcome.MISSED
                : said == Action.UNCERTAIN
                    ? Outcome.UNCERTAIN
                    : (said == Action.IN) == in ? Outcome.RIGHT : Outcome.REVERSED);
      } else if (said != null && said != Action.UNCERTAIN) {
        truth.add(Outcome.INVENTED);
      }
    }
    lane.runUntil(timeS + 200, 0.3 + 3 * random.nextDouble(), random, restarting);
    assertThat(lane.outcomes).containsExactlyInAnyOrderElementsOf(truth);
  }

  @Test
  void lightBetweenLoadAndMastDoesNotSplitAPass() throws IOException {
    var lane = new Lane(true);
    lane.through(20, true, 1.2, 2);
    lane.through(20.75, true, 2.5, 2);
    lane.say(21, Action.IN, "FL1", 3);
    assertThat(lane.until(300)).containsExactly(Outcome.RIGHT);
  }

  @Test
  void forkliftsInCloseSuccessionEachGetTheirOwnVerdict() throws IOException {
    var lane = new Lane(true);
    lane.through(20, true, 3, 2);
    lane.through(23, false, 3, 2);
    lane.say(21, Action.IN, "FL1", 9);
    lane.say(24, Action.OUT, "FL2", 2);
    assertThat(lane.until(300)).containsExactly(Outcome.RIGHT, Outcome.RIGHT);
  }

  @Test
  void tagsThatAPersonCarriesThroughAreNotInvented() throws IOException {
    var lane = new Lane(false);
    lane.through(20, true, 0.4, 1.4);
    lane.say(20.5, Action.IN, null, 3);
    assertThat(lane.until(300)).isEmpty();
  }

  @Test
  void aPassCutByAReconnectionIsNotScored() throws IOException {
    var lane = new Lane(true);
    lane.through(20, true, 3, 1);
    lane.say(22, Action.IN, "FL1", 4);
    lane.until(21.5);
    lane.stream = "second";
    assertThat(lane.until(300)).isEmpty();
  }

  @Test
  void aBlockedBeamIsAProblemOfItsOwnAndBlamesNoVerdict() throws IOException {
    var lane = new Lane(true);
    lane.block(INSIDE, 20, 500);
    lane.say(100, Action.IN, "FL1", 3);
    lane.until(400);
    assertThat(lane.watch.symptoms())
        .extracting(Symptom::trouble)
        .containsExactly(Trouble.BEAM_BLOCKED);
    assertThat(lane.until(900)).isEmpty();
    assertThat(lane.watch.symptoms()).isEmpty();
  }
}
