package dev.forktrail.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeededRandomTest {
  @Test
  void givesTheReferenceSequenceOfSplitMix64() {
    SeededRandom random = new SeededRandom(1234567, "");
    assertThat(random.nextLong()).isEqualTo(6457827717110365317L);
    assertThat(random.nextLong()).isEqualTo(3203168211198807973L);
  }

  @Test
  void namesWithOneHashCodeGetDifferentSequences() {
    assertThat(new SeededRandom(1, "Aa").nextLong())
        .isNotEqualTo(new SeededRandom(1, "BB").nextLong());
  }

  @Test
  void gaussiansHaveNormalSpread() {
    double[] draws =
        DoubleStream.generate(new SeededRandom(1, "a")::nextGaussian).limit(100_000).toArray();
    assertThat(DoubleStream.of(draws).sum() / draws.length).isCloseTo(0, within(0.01));
    assertThat(DoubleStream.of(draws).filter(it -> Math.abs(it) < 1.96).count())
        .isBetween(94_000L, 96_000L);
  }

  @Test
  void integersCoverTheirRangeAndNoMore() {
    SeededRandom random = new SeededRandom(1, "a");
    assertThat(IntStream.generate(() -> random.nextInt(3)).limit(100).toArray())
        .containsOnly(0, 1, 2);
  }
}
