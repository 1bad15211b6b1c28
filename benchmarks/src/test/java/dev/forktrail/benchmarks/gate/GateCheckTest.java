package dev.forktrail.benchmarks.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.benchmarks.gate.GateCheck.Method;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GateCheckTest {
  @Test
  void aHundredPassesOverLlrpAreNearlyAllRightAndNoneReversed() throws IOException {
    List<Run> runs = GateCheck.run(100, 1, Method.STANDARD, null);
    List<Case> cases = runs.stream().flatMap(run -> run.cases.stream()).toList();
    List<Outcome> outcomes = cases.stream().filter(Case::crosses).map(Case::outcome).toList();

    assertThat(outcomes).hasSizeGreaterThanOrEqualTo(100);
    assertThat(outcomes)
        .filteredOn(outcome -> outcome != Outcome.RIGHT)
        .hasSizeLessThanOrEqualTo(2);
    assertThat(cases).extracting(Case::outcome).doesNotContain(Outcome.REVERSED, Outcome.INVENTED);
    assertThat(runs).flatExtracting(run -> run.baseless).noneMatch(Verdict::isFirm);
  }

  @Test
  void theSameSeedGivesTheSameVerdictsAtTheSameTimes() throws IOException {
    Scenario scenario = new Scenario(3, 4, 1, Band.FCC, true);
    Run one = new Run(scenario, 3, Method.STANDARD.detector(), null);
    Run other = new Run(scenario, 3, Method.STANDARD.detector(), null);

    assertThat(one.delaysS).isNotEmpty().isEqualTo(other.delaysS);
    assertThat(one.cases).isEqualTo(other.cases);
  }

  @Test
  void aTimedPassEndsInItsVerdictEachTimeItIsPlayed() throws IOException {
    Excerpt excerpt = Excerpt.ofPass(1, Band.ETSI, 1);
    List<Crossing> crossings = excerpt.feed(excerpt.restore());

    assertThat(crossings).anyMatch(crossing -> crossing.forklift() != null);
    assertThat(excerpt.feed(excerpt.restore())).isEqualTo(crossings);
  }
}
