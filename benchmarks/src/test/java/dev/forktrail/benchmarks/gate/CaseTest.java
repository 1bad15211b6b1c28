package dev.forktrail.benchmarks.gate;

import static dev.forktrail.engine.event.Action.IN;
import static dev.forktrail.engine.event.Action.OUT;
import static dev.forktrail.engine.event.Action.UNCERTAIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.Crossing;
import dev.forktrail.simulator.traffic.Manoeuvre;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CaseTest {
  private static Crossing said(Action action, String forklift, String... tags) {
    return new Crossing(
        12, 10, 14, "G1", forklift, List.of(tags), action, 0.99, 2, List.of(), List.of());
  }

  private static Outcome judge(String forklift, String action, Crossing... crossings) {
    List<Verdict> verdicts = Stream.of(crossings).map(c -> new Verdict(c, 15)).toList();
    List<String> load = List.of("A", "B");
    return new Case("G1", forklift, action, 10, 14, 2, Manoeuvre.ORDINARY, load, verdicts)
        .outcome();
  }

  @Test
  void aPassIsRightOnlyWithItsDirectionForkliftAndExactLoad() {
    assertThat(judge("FL1", "IN", said(IN, "FL1", "B", "A"))).isEqualTo(Outcome.RIGHT);
    assertThat(judge("FL1", "IN", said(OUT, "FL1", "A", "B"))).isEqualTo(Outcome.REVERSED);
    assertThat(judge("FL1", "IN", said(IN, "FL1", "A"))).isEqualTo(Outcome.PALLETS);
    assertThat(judge("FL1", "IN", said(IN, "FL1", "A", "B", "C"))).isEqualTo(Outcome.PALLETS);
    assertThat(judge("FL1", "IN", said(IN, "FL1", "A"), said(IN, null, "B")))
        .isEqualTo(Outcome.PALLETS);
    assertThat(judge("FL1", "IN", said(UNCERTAIN, "FL1", "A", "B"))).isEqualTo(Outcome.UNCERTAIN);
    assertThat(judge("FL1", "IN", said(IN, null, "A", "B"))).isEqualTo(Outcome.MISSED);
  }

  @Test
  void aSecondVerdictOrOneWhereNothingCrossedIsInvented() {
    assertThat(judge("FL1", "IN", said(IN, "FL1", "A", "B"), said(IN, "FL1")))
        .isEqualTo(Outcome.INVENTED);
    assertThat(judge("FL1", "NONE", said(IN, null, "A"))).isEqualTo(Outcome.INVENTED);
    assertThat(judge("FL1", "NONE")).isEqualTo(Outcome.RIGHT);
  }

  @Test
  void aHandTrucksPalletsMayCrossOneByOneButOnlyOnce() {
    assertThat(judge(null, "IN", said(IN, null, "A"), said(IN, null, "B")))
        .isEqualTo(Outcome.RIGHT);
    assertThat(judge(null, "IN", said(IN, null, "A", "B"), said(IN, null, "B")))
        .isEqualTo(Outcome.PALLETS);
  }
}
