package dev.forktrail.engine.gate.slope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forktrail.engine.observation.TagRead;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PhaseLineTest {
  private static double fitted(double slopeRadPerS) {
    return PhaseLine.slopeRadPerS(
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    new TagRead(
                        1000 + i * 0.05,
                        1,
                        "AB",
                        -50,
                        (slopeRadPerS * i * 0.05 + 1000) % (2 * Math.PI),
                        865.7,
                        1,
                        1))
            .toList());
  }

  @Property(seed = "1", tries = 100)
  void findsTheSlopeOfWrappedPhase(@ForAll @DoubleRange(min = -60, max = 60) double slopeRadPerS) {
    assertThat(fitted(slopeRadPerS)).isCloseTo(slopeRadPerS, within(1e-6));
  }

  @Test
  void aliasesOnceATagMovesOverAQuarterWaveBetweenReads() {
    assertThat(fitted(-80)).isPositive();
  }
}
