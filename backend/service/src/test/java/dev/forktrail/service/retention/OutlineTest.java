package dev.forktrail.service.retention;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.service.retention.Outline.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void aStopOnAStraightWayKeepsItsStartAndEnd() {
    var track =
        track(timeS -> at(timeS, 2 * (Math.min(timeS, 3) + Math.max(0, timeS - 7)), "GOOD"));

    assertThat(Outline.of(track, timeS -> false))
        .extracting(Fix::timeS)
        .containsExactly(0.0, 3.0, 7.0, 10.0);
  }

  @Test
  void bothSidesOfAChangeOfStateAndTheTimesThatMatterStay() {
    var track = track(timeS -> at(timeS, 0, timeS < 4 ? "GOOD" : "LOST"));

    assertThat(Outline.of(track, timeS -> timeS == 8))
        .extracting(Fix::timeS)
        .containsExactly(0.0, 3.5, 4.0, 8.0, 10.0);
  }

  @Property(seed = "9", tries = 100)
  void aGlideBetweenTheKeptPointsPassesEveryDroppedOne(@ForAll long seed) {
    List<Fix> track = wander(new Random(seed));

    List<Fix> kept = Outline.of(track, timeS -> false);

    assertThat(kept)
        .startsWith(track.get(0))
        .endsWith(track.get(track.size() - 1))
        .hasSizeLessThan(track.size());
    for (int i = 1; i < kept.size(); i++) {
      Fix from = kept.get(i - 1);
      Fix to = kept.get(i);
      for (Fix dropped : track.subList(track.indexOf(from) + 1, track.indexOf(to))) {
        double done = (dropped.timeS() - from.timeS()) / (to.timeS() - from.timeS());
        double offM =
            Math.hypot(
                from.x() + done * (to.x() - from.x()) - dropped.x(),
                from.y() + done * (to.y() - from.y()) - dropped.y());
        assertThat(offM).isLessThan(0.3001);
        assertThat(to.timeS() - from.timeS()).isLessThan(10);
        assertThat(Math.hypot(to.x() - from.x(), to.y() - from.y())).isLessThan(15);
        assertThat(dropped.state()).isEqualTo(from.state()).isEqualTo(to.state());
      }
    }
  }

  private static List<Fix> wander(Random random) {
    List<Fix> track = new ArrayList<>(List.of(at(0, 0, "GOOD")));
    double speedMps = 0;
    for (int i = 0; i < 200; i++) {
      Fix last = track.get(i);
      speedMps = random.nextInt(20) == 0 ? 2 * random.nextInt(3) : speedMps;
      double headingRad = last.headingRad() + 0.05 * random.nextGaussian();
      track.add(
          new Fix(
              last.timeS() + (random.nextInt(50) == 0 ? 15 : 0.5),
              last.x() + 0.5 * speedMps * Math.cos(headingRad),
              last.y() + 0.5 * speedMps * Math.sin(headingRad),
              headingRad,
              random.nextInt(30) == 0 ? "DEGRADED" : "GOOD"));
    }
    return track;
  }

  private static List<Fix> track(DoubleFunction<Fix> fixAt) {
    return IntStream.rangeClosed(0, 20).mapToObj(i -> fixAt.apply(i * 0.5)).toList();
  }

  private static Fix at(double timeS, double x, String state) {
    return new Fix(timeS, x, 0, 0, state);
  }
}
